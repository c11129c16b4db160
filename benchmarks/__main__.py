import os
import platform
import sys
import tempfile
from pathlib import Path

import django


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        # Never the installation that the shell points at.
        for name in [name for name in os.environ if name.startswith(("MISCLOSURE_", "DATABASE_URL", "REDIS_URL"))]:
            del os.environ[name]
        os.environ |= {"DJANGO_SETTINGS_MODULE": "config.settings", "MISCLOSURE_HOME": scratch}
        django.setup()
        from benchmarks import checking, issuing, service
        from config.warming import warm_up

        warm_up()
        measures = [
            checking.reading,
            checking.office,
            issuing.issuing,
            checking.traverse,
            checking.own_layout,
            service.rush,
            service.memory,
        ]
        known = {measure.__name__: measure for measure in measures}
        if unknown := set(sys.argv[1:]) - set(known):
            sys.exit(f"There is no row {', '.join(unknown)}. Choose from: {', '.join(known)}.")
        print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}", end=", ")
        print(f"load average {os.getloadavg()[0]:.1f} at the start\n")
        print("| What | Measured | Result | Target | Met |\n|---|---|---|---|---|", flush=True)
        missed = False
        for name in sys.argv[1:] or known:
            for row in known[name](Path(tempfile.mkdtemp(dir=scratch))):
                print(row, flush=True)
                missed |= row.met is False
    sys.exit(missed)


main()
