"""Where one person stands on one problem."""

from dataclasses import dataclass

from grader.assignments.models import Item, SolutionsShown
from grader.assignments.terms import Terms
from grader.submissions.models import IssuedVariant, State, Submission


@dataclass(frozen=True)
class Progress:
    terms: Terms
    item: Item
    submissions: list[Submission]  # oldest first

    @classmethod
    def of(cls, terms: Terms, issued: IssuedVariant) -> "Progress":
        """Graded attempts count across all of a problem's variants; ungraded ones start afresh."""
        submissions = Submission.objects.filter(variant=issued)
        if not terms.is_ungraded:
            submissions = Submission.objects.filter(
                variant__item_id=issued.item_id, variant__enrolment_id=issued.enrolment_id
            )
        return cls(terms, issued.item, list(submissions))

    @property
    def attempts(self) -> list[Submission]:
        return [s for s in self.submissions if s.state != State.FAILED]

    @property
    def attempts_left(self) -> int | None:
        limit = self.terms.attempts
        return None if limit is None else max(0, limit - len(self.attempts))

    @property
    def is_pending(self) -> bool:
        return any(submission.state == State.PENDING for submission in self.submissions)

    @property
    def can_answer(self) -> bool:
        return self.terms.accepts_answers and self.attempts_left != 0

    @property
    def shows_solution(self) -> bool:
        terms = self.terms
        if terms.is_ungraded or terms.shows_all_solutions:
            return terms.shows_questions
        if terms.assignment.solutions_shown != SolutionsShown.WHEN_FINISHED or self.is_pending:
            return False
        # While marks are hidden, offering the solution would itself tell of full marks.
        is_perfect = terms.shows_marks and any(s.fraction == 1 for s in self.attempts[-1:])
        return is_perfect or self.attempts_left == 0

    @property
    def shows_marks(self) -> bool:
        return self.terms.shows_marks or self.shows_solution
