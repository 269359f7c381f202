from typing import Any

from django import forms

from grader.gradebook.models import Override


class OverrideForm(forms.ModelForm):
    class Meta:
        model = Override
        fields = ["points", "comment"]
        widgets = {"comment": forms.Textarea({"rows": 2})}
        help_texts = {
            "points": "Replaces the score and its penalties. Leave empty to withdraw an override.",
            "comment": "The student sees this with their marks.",
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["points"].widget.attrs |= {"min": 0, "max": self.instance.item.points}

    def clean_points(self) -> float | None:
        points: float | None = self.cleaned_data["points"]
        if points is not None and not 0 <= points <= self.instance.item.points:
            raise forms.ValidationError(f"Give from 0 to {self.instance.item.points:g} points.")
        return points


class MessageForm(forms.Form):
    text = forms.CharField(max_length=2000, widget=forms.Textarea({"rows": 4}))
