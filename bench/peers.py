"""Does one peer's work, prints how many rows or units it handled, and writes its own usage.

Usage: peers.py pandas|numpy|duckdb FILE HEADER_LINES, or peers.py openhtf UNITS READINGS
"""

import json
import os
import re
import sys
import time


def with_pandas(path, header_lines):
    import pandas

    return len(pandas.read_csv(path, skiprows=int(header_lines), header=None, usecols=range(5)))


def with_numpy(path, header_lines):
    import numpy

    return len(numpy.loadtxt(path, delimiter=",", skiprows=int(header_lines), usecols=range(5)))


def with_duckdb(path, header_lines):
    import duckdb

    duckdb.execute("set enable_progress_bar = false")
    query = f"create table capture as from read_csv(?, skip = {int(header_lines)}, header = false)"
    return duckdb.execute(query, [path]).fetchone()[0]


def with_openhtf(units, readings):
    import openhtf
    from openhtf.output.callbacks import json_factory
    from openhtf.util import console_output

    console_output.CLI_QUIET = True
    names = [f"reading_{number}" for number in range(int(readings))]

    @openhtf.measures(*[openhtf.Measurement(name).in_range(0, 2) for name in names])
    def record(test):
        for name in names:
            test.measurements[name] = 1.0

    test = openhtf.Test(record)
    test.add_output_callbacks(json_factory.OutputToJSON("openhtf-{dut_id}.json"))
    return sum(test.execute(test_start=lambda: str(unit)) for unit in range(int(units)))


def peak_mib():
    if os.path.exists("/proc/self/status"):
        with open("/proc/self/status") as status:
            return int(re.search(r"VmHWM:\s*(\d+)", status.read())[1]) / 1024
    if sys.platform == "darwin":
        import resource

        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
    return None


PEERS = {"pandas": with_pandas, "numpy": with_numpy, "duckdb": with_duckdb, "openhtf": with_openhtf}
peer, *arguments = sys.argv[1:]
# OpenHTF reads the command line for itself.
del sys.argv[1:]
print(PEERS[peer](*arguments))
with open(os.environ["BENCH_USAGE"], "w") as usage:
    json.dump({"cpuSeconds": time.process_time(), "mib": peak_mib()}, usage)
