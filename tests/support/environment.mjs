import vm from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/**
 * Jest's Node environment with an ordinary global object. Jest's own is a proxy, so each use of `Math` or `Infinity`
 * calls out of compiled code, and numeric loops run many times slower than they do in the product.
 */
export default class FastGlobalsEnvironment extends TestEnvironment {
  constructor(config, context) {
    // The base class has no option for this, so the function that it calls is replaced while it is constructed.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants?.DONT_CONTEXTIFY);
    try {
      super(config, context);
    } finally {
      vm.createContext = createContext;
    }
  }
}
