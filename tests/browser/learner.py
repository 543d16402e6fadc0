"""A learner who does what each screen asks, with a wrong answer first where there can be one.

It knows the answers from the lesson's file, and gives them through the page alone.
"""

from pathlib import Path

from playwright.sync_api import expect

from wecolor.teaching.lessons.screen import screen_data, task_of

CHECKS = (Path(__file__).parent / "lesson_checks.js").read_text("utf-8")


class Learner:
    def __init__(self, user, look=lambda moment: None):
        self.user, self.page, self.look = user, user.page, look
        self.controls = self.page.locator(".wc-controls")
        self.remark = self.page.locator(".wc-screen .wc-remark")

    def wait(self):
        self.page.wait_for_selector(".wc-screen[aria-busy=false]")

    def faults(self):
        """What the words name and the pictures do not show, and what is cut off or overlaps."""
        self.wait()
        return self.page.evaluate(CHECKS)

    def pictures(self):
        self.wait()
        drawn = self.page.locator(".wc-pictures :is(.wc-scene, figure > .wc-panel)")
        return drawn.evaluate_all("parts => parts.map(part => part.innerHTML)")

    def press(self, name):
        self.controls.get_by_role("button", name=name, exact=True).click()

    def color(self, color):
        self.controls.locator(".wc-swatch").nth(color - 1).click()

    def do(self, screen):
        """Do the task, and look at the start, after a wrong answer, and at the end."""
        expect(self.page.get_by_role("heading", level=1)).to_have_text(screen.title)
        self.wait()
        self.screen, self.data = screen, screen_data(screen, {})
        self.solution = task_of(screen, {}).solution()
        self.look("start")
        getattr(self, f"do_{self.data['task']['kind']}")()
        expect(self.remark).to_contain_class("wc-solved")
        self.look("done")

    def miss(self, give):
        """A wrong answer is called wrong, and changes the picture."""
        self.page.mouse.move(0, 0)
        before = self.pictures()
        give()
        self.page.mouse.move(0, 0)
        verdict = ".wc-remark.wc-missed, .wc-sentence .wc-exceeded:not(:empty)"
        expect(self.page.locator(verdict)).to_be_visible()
        assert self.pictures() != before, self.screen.place
        self.look("wrong")

    def do_number(self):
        def answer(text):
            self.page.get_by_label("Your answer").fill(text)
            self.page.keyboard.press("Enter")

        right = self.solution["guess"]
        self.miss(lambda: answer("1" if right == "0" else str(int(float(right)) - 1)))
        answer(right)

    def do_choose(self):
        guesses = [option["guess"] for option in self.data["task"]["options"]]
        buttons = self.page.get_by_role("group", name="Answers").get_by_role("button")
        wrong = (g for g in guesses if not screen_data(self.screen, {"guess": g})["solved"])
        self.miss(buttons.nth(guesses.index(next(wrong))).click)
        right = guesses.index(self.solution["guess"])
        lights = self.data["task"]["options"][right].get("lights")
        if lights:  # Pointing at an edge draws another line over it, which the click may land on.
            self.in_picture(lights).click(force=True)
        else:
            buttons.nth(right).click()

    do_pick = do_choose

    def in_picture(self, lights):
        """The first picture's vertex, color or edge: its label if it has one, or else its line."""
        ((kind, (value,)),) = lights.items()
        name = {"edges": "edge", "vertices": "vertex", "colors": "color"}[kind]
        figure = self.page.locator(".wc-pictures figure").first
        shapes = figure.locator(f"rect[data-{name}='{value}']:not(.wc-bin)")
        return (shapes if shapes.count() else figure.locator(f"path[data-edge='{value}']")).last

    def do_slide(self):
        for slider in self.data["sliders"]:
            wanted = self.solution.get(slider["name"], slider["value"])
            # Where the task is to look around, every setting on the way counts.
            last = slider["values"].index(wanted)
            places = [*range(len(slider["values"]))][:5] if "tried" in self.solution else []
            for place in *places, last:
                self.slide(slider, place)

    def slide(self, slider, place):
        if slider["options"] and len(slider["options"]) > 4:
            self.page.get_by_label(slider["label"]).select_option(index=place)
        elif slider["options"]:
            self.press(slider["options"][place])
        else:
            self.page.get_by_role("slider", name=slider["label"], exact=True).fill(str(place))
        self.wait()

    def do_watch(self):
        step = self.controls.get_by_role("button", name="Next step")
        step.focus()
        while step.is_enabled():
            self.page.keyboard.press("Enter")

    def do_predict(self):
        picture = self.data["pictures"][0]
        colors = picture["run"]["steps"]["color"][picture["step"] : self.data["task"]["until"]]
        missed = False
        for color in colors:
            if not missed and color > 1:
                self.miss(lambda: self.page.keyboard.press("1"))
                missed = True
            self.page.keyboard.press(str(color))

    def do_color(self):
        if self.data["pictures"][0]["step"]:
            return self.swap()
        # A person opens colors in order, and an optimal coloring need not.
        best = self.data["task"]["best"]
        order = list(dict.fromkeys(best))
        for color in best:
            self.color(order.index(color) + 1)
        return None

    def swap(self):
        self.miss(lambda: self.color(2))
        self.in_picture({"edges": [3]}).click()
        self.color(3)
        self.look("path")
        self.press("Swap")
        for color in 2, 3:
            self.color(color)

    def do_block(self):
        for move in self.solution["moves"].split(","):
            self.page.get_by_role("button", name=f"Color {move[1:]} at {move[0]}").click()
            self.wait()

    def do_answer(self):
        for number, move in enumerate(self.solution["moves"].split(",")):
            if number == 6 and move != "1":
                self.miss(lambda: self.color(1))
            self.color(int(move))
            self.wait()

    def do_send(self):
        if against := self.solution.get("against"):
            self.page.get_by_label("Against").select_option(against)
        for move in self.solution["moves"].split(","):
            self.send(move)

    def send(self, move):
        pair, _, weight = move.partition(":")
        if "-" not in pair:
            self.page.get_by_role("textbox", name="Size").fill(move)
            self.press("Send")
        else:
            if weight:
                self.page.get_by_label("Weight").fill(weight)
            for end in pair.split("-"):
                self.press(end)
        self.wait()
