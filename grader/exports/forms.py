from django import forms


class QuestionsForm(forms.Form):
    count = forms.IntegerField(
        label="Variants of each problem",
        initial=20,
        min_value=1,
        max_value=200,
        help_text="The LMS gives each student one of them at random.",
    )


class PapersForm(forms.Form):
    """The button for named papers posts no form."""

    count = forms.IntegerField(label="How many papers", initial=30, min_value=1, max_value=1000)
