from grader.core.prepared import prepared
from grader.submissions.models import IssuedVariant
from tests.support.classroom import url


def test_prepared_queries_return_what_the_orm_does(room):
    item, people = room.assign(), [room.student, room.enrol("Second Student")]
    room.student.save_draft(room.student.open(item), double=1)
    people[1].open(item)

    def build(item_id, enrolment_id):
        variants = IssuedVariant.objects.filter(item=item_id, enrolment=enrolment_id, round=1)
        return variants.select_related("draft", "item__assignment").defer("solution")

    def facts(issued):
        draft = hasattr(issued, "draft") and issued.draft.answers
        return issued.pk, issued.data, issued.created_at, issued.item.assignment.hints, draft

    models, pairs = prepared(build), prepared(lambda *ids: build(*ids).values_list("pk", "data"))
    for ids in [(item.pk, person.place.pk) for person in people]:
        assert [facts(issued) for issued in models(*ids)] == [facts(build(*ids).get())]
        assert pairs(*ids) == list(build(*ids).values_list("pk", "data"))
    assert models(item.pk, 0) == []


def test_an_absurd_id_is_not_found(room):
    assert room.student.get(url("problem", 10**30)).status_code == 404
