from grader.exports import actions
from tests.support.access import INSTRUCTOR, STAFF, Rule
from tests.support.classroom import run_workers


def export(world):
    assignment = world.item.assignment
    started = actions.start(world.instructor.place, assignment, "moodle", 1)
    run_workers()
    return [assignment, started]


RULES = {
    "export": Rule(INSTRUCTOR, lambda world: [world.item.assignment]),
    "export-status": Rule(STAFF, export),
    "download-export": Rule(STAFF, lambda world: [*export(world), "questions"]),
    "delete-export": Rule(INSTRUCTOR, export),
}
