from grader.authoring import drafts, tasks
from grader.authoring.models import Sketch
from tests.support.access import INSTRUCTOR, Rule
from tests.support.classroom import DOUBLING, run_workers


def problem(world):
    return [world.course, drafts.create(world.instructor.place, DOUBLING)]


def publication(world):
    course, written = problem(world)
    started = tasks.start_publishing(written, world.instructor.place)
    run_workers()
    return [course, written, started]


def kept_text(world):
    course, written = problem(world)
    return [course, written, drafts.save(written, world.instructor.place, "late", 0, "")]


def sketch(world):
    course, written = problem(world)
    figures = [{"spec": {"kind": "specimen"}}]
    return [course, written, Sketch.objects.create(problem=written, figures=figures), 0]


RULES = {
    "course-problems": Rule(INSTRUCTOR, lambda world: [world.course]),
    "new-problem": Rule(INSTRUCTOR, lambda world: [world.course]),
    "edit-problem": Rule(INSTRUCTOR, problem),
    "preview-problem": Rule(INSTRUCTOR, problem),
    "problem-images": Rule(INSTRUCTOR, problem),
    "problem-history": Rule(INSTRUCTOR, problem),
    "download-problem": Rule(INSTRUCTOR, problem),
    "publication": Rule(INSTRUCTOR, publication),
    "problem-version": Rule(INSTRUCTOR, lambda world: [*publication(world)[:2], 1]),
    "kept-text": Rule(INSTRUCTOR, kept_text),
    "sketch-figure": Rule(INSTRUCTOR, sketch),
}
