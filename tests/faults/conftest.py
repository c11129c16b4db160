import pytest


@pytest.fixture
def embedded(deployment):
    """Quick to give up and quick to sweep, with the faults of `sabotage` in place."""
    deployment.env |= {
        "DJANGO_SETTINGS_MODULE": "tests.faults.settings",
        "FAULTS_FOLDER": str(deployment.folder),
        "MISCLOSURE_TASK_SECONDS": "5",
        "MISCLOSURE_SWEEP_SECONDS": "1",
    }
    return deployment


@pytest.fixture
def brokered(embedded, postgres_url, redis_server):
    embedded.env |= {"DATABASE_URL": postgres_url, "REDIS_URL": redis_server.url}
    return embedded
