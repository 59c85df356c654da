"""`make test-install`: a build from nothing, installed, must outlive its source tree."""

import os
import re
import shutil
import subprocess

import pytest

ENVIRONMENT = {k: v for k, v in os.environ.items() if not k.startswith("MAKE") and k != "BUILD"}


def shell(command, folder, **variables):
    options = {"cwd": folder, "env": ENVIRONMENT | variables, "capture_output": True, "text": True}
    result = subprocess.run(["bash", "-ec", command], **options)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout + result.stderr


@pytest.mark.parametrize("origin", ["archive", "clone"])
def test_install(origin, root, build, tmp_path):
    source = tmp_path / "the source"
    if origin == "archive":
        source.mkdir()
        archive = max(build.glob("tandy1000sl-*.tar.gz"), key=os.path.getmtime)
        shell(f"tar -xzf '{archive}' --strip-components=1", source)
    elif (root / ".git").exists():
        shell(f"git clone -q '{root}' '{source}'", tmp_path)
    else:
        pytest.skip("this tree is not a git clone")
    stage, prefix = tmp_path / "stage", tmp_path / "stage/opt/tandy"
    make = "make" if origin == "archive" else "make TUNE=0 CXXFLAGS=-O1"  # the plain build too
    shell(f"{make} install DESTDIR='{stage}' PREFIX=/opt/tandy", source)
    for target in ["install", "uninstall"]:
        shell(f"{make} {target} PREFIX='{tmp_path}/my home'", source)
    assert not [path for path in (tmp_path / "my home").rglob("*") if path.is_file()]
    shutil.rmtree(source)

    found = {
        "PATH": f"{prefix}/bin:{os.environ['PATH']}",
        "PKG_CONFIG_PATH": f"{prefix}/lib/pkgconfig",
    }
    run = shell(
        "tandysim run --engine lockstep --headless --seconds 1 --screen-text", tmp_path, **found
    )
    assert "28,636,364 clocks compared, no mismatch" in run
    assert "Self test passed" in run
    assert "screenshot" in shell("tandyctl --help", tmp_path, **found)
    assert sorted(os.listdir(prefix / "share/man/man1")) == ["tandyctl.1", "tandysim.1"]

    docs = prefix / "share/doc/tandy1000sl/docs"
    examples = re.findall(r"```sh\n(.*)\n```\n\nIt prints `(.*?)`", (docs / "reuse.md").read_text())
    assert len(examples) == 2
    for command, output in examples:
        assert output in shell(command, docs / "examples", **found).splitlines()
