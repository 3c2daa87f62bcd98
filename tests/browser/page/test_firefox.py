"""Once through in the system's Firefox. Playwright can drive only a build of its own, so this uses Marionette."""

import shutil
import socket
import zipfile

import pytest
from driver import PAGE, PATIENCE, SCHOOL
from marionette_driver import By, Wait
from marionette_driver.marionette import Marionette


@pytest.fixture
def firefox(tmp_path):
    binary = shutil.which("firefox-esr") or shutil.which("firefox") or pytest.fail("install firefox")
    with socket.create_server(("127.0.0.1", 0)) as unused:
        port = unused.getsockname()[1]
    downloads = {"browser.download.folderList": 2, "browser.download.dir": str(tmp_path)}
    log = str(tmp_path / "firefox.log")
    client = Marionette(bin=binary, app="fxdesktop", port=port, headless=True, prefs=downloads, gecko_log=log)
    client.start_session({"strictFileInteractability": False})
    client.timeout.implicit = PATIENCE / 1000
    yield client
    client.cleanup()


def test_files_become_the_commands_allocation(firefox, superstable, tmp_path):
    def click(words):
        ready = "[not(@disabled or @aria-disabled='true')]"
        target = firefox.find_element(
            By.XPATH, f"//main//*[self::button or self::label]{ready}[normalize-space()='{words}']"
        )
        # Marionette does not scroll to what lies under the bar at the foot of the window.
        firefox.execute_script("arguments[0].scrollIntoView({block: 'center'})", script_args=[target])
        target.click()

    def saved(name):
        file = tmp_path / name
        Wait(firefox, PATIENCE / 1000).until(lambda _: file.exists() and file.stat().st_size)
        return file

    firefox.navigate(PAGE.as_uri())
    firefox.execute_script("addEventListener('error', (event) => (document.body.dataset.error = event.message))")
    firefox.find_element(By.CSS_SELECTOR, "input[type=file]").send_keys("\n".join(map(str, SCHOOL)))
    firefox.find_element(By.XPATH, "//b[.='workshops.csv']")
    for words in ["Continue", "This looks right", "Lottery", "Allocate"]:
        click(words)
    assert "48" in firefox.find_element(By.CSS_SELECTOR, ".figures").text
    assert len(firefox.find_elements(By.CSS_SELECTOR, "#people tbody tr")) > 1
    click("Save…")

    click("Save the CSV")
    superstable("solve", *SCHOOL, "--stability", "weak", "--tie-break", "lottery", "-o", tmp_path / "expected.csv")
    assert saved("allocation.csv").read_bytes() == (tmp_path / "expected.csv").read_bytes()
    click("Save the workbook")
    assert zipfile.is_zipfile(saved("allocation.xlsx"))
    assert firefox.execute_script("return document.body.dataset.error") is None
