from django.db import migrations, models

import variants.models

RULES = [("results", "The pass mark, and every result right"), ("score", "The pass mark alone")]


def pass_rule(default: str) -> models.CharField:
    return models.CharField(choices=RULES, default=default, max_length=10, verbose_name="Needed to pass")


class Migration(migrations.Migration):
    dependencies = [("grading", "0001_initial")]

    operations = [
        # What is already issued takes the first defaults, and so keeps its rule and its results.
        migrations.AddField("issuedassignment", "pass_rule", pass_rule("score")),
        migrations.AlterField("issuedassignment", "pass_rule", pass_rule("results")),
        migrations.AddField("issuedassignment", "pass_rule_inherited", models.BooleanField(default=True, editable=False)),
        migrations.AlterField("issuedassignment", "pass_rule_inherited", models.BooleanField(default=False, editable=False)),
        migrations.AddField("report", "unmet_results", variants.models.JSONTextField(editable=False, null=True)),
        migrations.AddField("proposal", "unmet_results", variants.models.JSONTextField(null=True)),
    ]
