import vm from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// The tests and src/ must agree on these, or `instanceof` and `toEqual` would tell their values apart.
const SHARED_CLASSES = /^(Map|Set|Date|\w*Error|\w+\d+Array|\w*ArrayBuffer|DataView)$/;

/** Jest's Node environment, for tests that call code which Node has loaded outside it: see compile-source.mjs. */
export default class SharedSourceEnvironment extends TestEnvironment {
  #variables = { ...process.env };

  constructor(config, context) {
    // Jest's global object is a proxy, which makes numeric loops many times slower. The base class has no option for
    // an ordinary one, so the function that it calls is replaced while it is constructed.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants?.DONT_CONTEXTIFY);
    try {
      super(config, context);
    } finally {
      vm.createContext = createContext;
    }
    for (const name of Object.getOwnPropertyNames(globalThis)) {
      if (SHARED_CLASSES.test(name)) this.global[name] = globalThis[name];
    }
    this.global.process.env = process.env;
    this.global.importOnce = (specifier) => import(specifier);
  }

  async teardown() {
    for (const name of Object.keys(process.env)) if (!(name in this.#variables)) delete process.env[name];
    Object.assign(process.env, this.#variables);
    await super.teardown();
  }
}
