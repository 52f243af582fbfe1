"""The user's word that a doubted figure is right."""

from pydantic import Field, field_validator

from compliance.vessel.model.fields import MAX_NAME_LENGTH, Model, name, text


class Confirmation(Model):
    check: str = name("The id of the doubt, as the result gives it")
    subject: str | None = text(
        "The condition, opening or member for which it is raised, if any", 2 * MAX_NAME_LENGTH + 3
    )
    reason: str = Field(
        description="How the figure is known to be right. A certifier reads this", max_length=1000
    )

    @field_validator("reason")
    @classmethod
    def _says_something(cls, reason: str) -> str:
        if not any(character.isalnum() for character in reason):
            raise ValueError("say how the figure is known to be right")
        return reason
