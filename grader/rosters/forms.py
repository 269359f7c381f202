from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from grader.gradebook.reports import Column
from grader.rosters.decoding import CODE_PAGES
from grader.rosters.errors import Unclear
from grader.rosters.grade_files import targets_for
from grader.rosters.layout import FIELDS, Layout
from grader.rosters.lms import LMSS
from grader.rosters.models import GradeFileSettings
from grader.rosters.tables import MAX_BYTES, Table


class UploadForm(forms.Form):
    file = forms.FileField(
        label="Class list",
        max_length=255,
        help_text=f"CSV, tab-separated or .xlsx, up to {MAX_BYTES // 2**20} MB.",
    )

    def clean_file(self) -> UploadedFile:
        file: UploadedFile = self.cleaned_data["file"]
        if (file.size or 0) > MAX_BYTES:
            raise forms.ValidationError(f"The file is larger than {MAX_BYTES // 2**20} MB.")
        return file


class FileForm(forms.Form):
    """How the file becomes a table. Shown only, as the preview reads its own address."""

    def __init__(self, chosen: dict[str, str], table: Table | None, doubt: Unclear | None) -> None:
        super().__init__(initial=chosen)
        if doubt and doubt.choices:
            self.fields[doubt.option] = forms.ChoiceField(choices=[("", "Choose"), *doubt.choices])
            return
        automatic = [("", "Automatic")]
        if table and table.sheets:
            sheets = [(sheet, sheet) for sheet in table.sheets]
            self.fields["sheet"] = forms.ChoiceField(choices=automatic + sheets, required=False)
        else:
            encodings = automatic + list(CODE_PAGES.items())
            self.fields["encoding"] = forms.ChoiceField(choices=encodings, required=False)
        self.fields["header_line"] = forms.IntegerField(
            label="Line of the headings",
            min_value=0,
            required=False,
            help_text="Blank to find it, or 0 if there are none.",
        )


class ColumnsForm(forms.Form):
    """Which column holds what. Shown only, like `FileForm`."""

    def __init__(self, layout: Layout, family_first: bool) -> None:
        initial: dict[str, Any] = {name: column + 1 for name, column in layout.columns.items()}
        super().__init__(initial=initial | {"family_first": family_first})
        choices = [("", "Not in the file")]
        for column, heading in enumerate(layout.header.cells):
            example = "".join(f": {value[:30]}" for value in layout.values(column)[:1])
            choices.append((str(column + 1), (heading[:30] or f"Column {column + 1}") + example))
        for name, label in FIELDS.items():
            if name != "lms_id" or layout.lms == "canvas":
                self.fields[name] = forms.ChoiceField(label=label, choices=choices, required=False)
        self.fields["family_first"] = forms.BooleanField(
            label="Whole names start with the family name, with no comma", required=False
        )


class GradeFileForm(forms.Form):
    def __init__(self, data: Any, settings: GradeFileSettings, columns: list[Column]) -> None:
        super().__init__(data)
        self.settings, self.columns, lms = settings, columns, LMSS[settings.lms]
        if len(lms.identifiers) > 1 and not lms.takes_any_identifier:
            self.fields["match_by"] = forms.ChoiceField(
                label="Match students by",
                choices=[("", "Whichever most students have"), *lms.identifiers.items()],
                initial=settings.match_by,
                required=False,
            )
        self.fields["with_unlisted"] = forms.BooleanField(
            label="Include students who are on no imported class list",
            help_text=f"Their details were typed by hand, so {lms.name} may not know them.",
            initial=settings.with_unlisted,
            required=False,
        )
        for assignment, _ in columns:
            self.fields[f"include-{assignment.pk}"] = forms.BooleanField(
                label=assignment.title,
                initial=assignment.pk not in settings.omitted_assignments,
                required=False,
            )
            self.fields[f"heading-{assignment.pk}"] = forms.CharField(
                max_length=300,
                initial=settings.headings.get(str(assignment.pk)),
                required=False,
                widget=forms.TextInput(
                    {
                        "list": "known-columns",
                        "placeholder": "By its title",
                        "aria-label": f"Column in {lms.name} for {assignment.title}",
                    }
                ),
            )

    def clean(self) -> None:
        values, settings = self.cleaned_data, self.settings
        ids = [column.assignment.pk for column in self.columns]
        settings.match_by = values.get("match_by", "")
        settings.with_unlisted = values["with_unlisted"]
        settings.omitted_assignments = [pk for pk in ids if not values[f"include-{pk}"]]
        settings.headings = {str(pk): text for pk in ids if (text := values.get(f"heading-{pk}"))}
        users = {heading.casefold(): "the students" for heading in LMSS[settings.lms].own_headings}
        for target in targets_for(self.columns, settings):
            if user := users.get(target.identity):
                self.add_error(f"heading-{target.assignment.pk}", f"That column is for {user}.")
            users[target.identity] = target.assignment.title
