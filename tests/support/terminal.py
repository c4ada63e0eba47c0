#!/usr/bin/python3
"""Makes one pseudo-terminal and prints its path. Then its other end is this program's stdin and stdout, until stdin ends."""
import os, select, tty

master, slave = os.openpty()   # the slave stays open here, so that others may close it and come back
tty.setraw(slave)
os.write(1, os.ttyname(slave).encode() + b"\n")
while True:
    for source in select.select([0, master], [], [])[0]:
        data = os.read(source, 4096)
        if not data:
            raise SystemExit
        os.write(master if source == 0 else 1, data)
