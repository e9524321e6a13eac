import os
import subprocess
import sys

import numba
import pytest

from checker.seismic import compilation

KERNEL = (
    "from checker.seismic.compilation import compiled\n@compiled\ndef twice(x):\n    return 2 * x\nprint(twice(21))\n"
)


def run_together(script, count):
    environment = os.environ | {
        "NUMBA_CACHE_DIR": str(script.parent / "cache"),
        "PYTHONPATH": os.pathsep.join(sys.path),
    }
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    started = [subprocess.Popen([sys.executable, script], env=environment, text=True, **streams) for _ in range(count)]
    return sorted(process.communicate() for process in started)


def test_one_process_compiles_and_says_so_and_a_damaged_cache_is_rebuilt(tmp_path):
    script = tmp_path / "kernel.py"
    script.write_text(KERNEL)
    loaded, compiled = ("42\n", ""), ("42\n", compilation.NOTICE + "\n")
    assert run_together(script, 2) == [loaded, compiled]
    for pattern, damage in (
        ("*.nbc", lambda data: data[:40]),
        ("*.nbc", lambda data: data[:300] + bytes(600) + data[900:]),  # inside the machine code
        ("*.nbi", lambda data: b""),
        ("*.nbi", lambda data: data[::-1]),
    ):
        (path,) = tmp_path.rglob(pattern)
        path.write_bytes(damage(path.read_bytes()))
        assert run_together(script, 1) == [compiled]
    assert run_together(script, 1) == [loaded]


def test_compiles_where_no_cache_can_be_written():
    homeless = eval("lambda x: x + 1")  # no source file, so no place for a cache
    with pytest.raises(RuntimeError, match="no locator available"):
        numba.njit(cache=True)(homeless)
    assert compilation.compiled(homeless)(1) == 2


def test_kernels_that_compile_in_different_threads_say_so_once(tmp_path):
    script = tmp_path / "kernel.py"
    script.write_text(
        f"{KERNEL}@compiled\ndef thrice(x):\n    return 3 * x\n"
        "import threading\nthreading.Thread(target=lambda: print(thrice(21))).start()\n"
    )
    assert run_together(script, 1) == [("42\n63\n", compilation.NOTICE + "\n")]
