"""Our search, with the mirror's check of its proof."""

import json

from measure import LATE, Goal, Outcome, Run, Server, Settings, find, first_line


def program() -> str:
    return find("UNIV_RCF", "univ-rcf")


def run(goals: list[Goal], settings: Settings) -> Run:
    def prove(text: str) -> Outcome:
        seconds, line = server.ask(json.dumps({"goal": text}), settings.cap)
        if line is None:
            server.restart()
            return Outcome(None, LATE)
        answer = json.loads(line)
        if answer.get("valid") is False:
            raise RuntimeError(f"univ-rcf refutes a true goal: {text}")
        return Outcome(seconds) if answer.get("valid") else Outcome(None, answer["error"]["message"])

    with Server([program(), "serve"]) as server:
        prove("0 < 1")
        outcomes = {goal.name: settings.logged(goal, prove(goal.text)) for goal in goals}
    return Run(first_line(program(), "--version"), outcomes)
