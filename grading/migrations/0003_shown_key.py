import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    dependencies = [
        ('grading', '0002_pass_rule'),
    ]

    operations = [
        migrations.CreateModel(
            name='ShownKey',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('fingerprint', models.CharField(max_length=16)),
                ('user', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'verbose_name': 'Answers shown',
                'verbose_name_plural': 'Answers shown',
                'constraints': [models.UniqueConstraint(fields=('user', 'fingerprint'), name='one_shown_key_a_variant')],
            },
        ),
    ]
