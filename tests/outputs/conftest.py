"""What the program writes, read back by programs that we did not write. Run by ctest, or by
`/usr/bin/python3 -m pytest tests/outputs` after a build."""

import shutil

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service

from program import Program


def pytest_addoption(parser):
    parser.addoption("--all-pictures", action="store_true", help="draw the large report's designs, as a run would")


@pytest.fixture
def fluxfront(tmp_path):
    return Program(tmp_path)


@pytest.fixture(scope="session")
def searched(tmp_path_factory):
    """A folder with a short search of the ipm starter, as `run`."""
    program = Program(tmp_path_factory.mktemp("searched"))
    program.write("ipm.yaml", program.text("init", "ipm"))
    program.json("optimize", "ipm.yaml", "--out", "run", "--set", "optimizer={population: 8, generations: 3}", "--set",
                 "duty.points.hill_start.name='</script><b>hill'")
    return program


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    options = webdriver.ChromeOptions()
    # No name resolves, so neither the page nor Chromium itself reaches another host.
    for flag in ("headless=new", "no-sandbox", "disable-gpu", "disable-dev-shm-usage", "disable-background-networking",
                 "disable-component-update", "no-proxy-server", "host-resolver-rules=MAP * ~NOTFOUND"):
        options.add_argument("--" + flag)
    downloads = tmp_path_factory.mktemp("downloads")
    options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    driver.downloads = downloads
    yield driver
    driver.quit()
