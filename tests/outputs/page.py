import json

from selenium.webdriver import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select


class Page:
    """A report in the browser. Leaving it checks that it logged nothing and asked for nothing."""

    def __init__(self, browser, path, width=1366):
        self.browser, self.url, self.width = browser, path.as_uri(), width

    def __enter__(self):
        self.browser.get("about:blank")
        self.browser.set_window_size(1400, 1000)
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": self.width,
            "height": 800,
            "deviceScaleFactor": 1,
            "mobile": False
        })
        self.browser.get_log("performance")
        self.browser.get(self.url)
        return self

    def __exit__(self, *error):
        assert self.browser.get_log("browser") == []
        events = [json.loads(entry["message"])["message"] for entry in self.browser.get_log("performance")]
        asked = {
            event["params"]["request"]["url"]
            for event in events if event["method"] == "Network.requestWillBeSent"
        }
        assert {url for url in asked if not url.startswith(("data:", "blob:"))} == {self.url}

    def all(self, selector):
        return self.browser.find_elements(By.CSS_SELECTOR, selector)

    def one(self, selector, index=0):
        element = self.all(selector)[index]
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
        return element

    def texts(self, selector):
        return self.browser.execute_script(
            "return [...document.querySelectorAll(arguments[0])].map((element) => element.textContent)", selector)

    def choose(self, selector, text):
        Select(self.one(selector)).select_by_visible_text(text)

    def drag(self, element, start, end):
        """Between two places, as shares of its width and height from its middle."""
        size = element.rect
        x0, y0, x1, y1 = (int(share * size[side]) for share, side in zip(start + end, ["width", "height"] * 2))
        ActionChains(self.browser).move_to_element_with_offset(element, x0, y0).click_and_hold() \
            .move_by_offset(x1 - x0, y1 - y0).release().perform()

    def overflows(self):
        return self.browser.execute_script(
            "return document.documentElement.scrollWidth > document.documentElement.clientWidth")
