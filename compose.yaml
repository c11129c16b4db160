# Settings go in .env beside this file: see docs/operations.md.
x-misclosure: &misclosure
  build: .
  restart: unless-stopped
  init: true
  env_file: .env
  environment:
    DATABASE_URL: postgres://misclosure:${POSTGRES_PASSWORD:?set it in .env}@postgres/misclosure
    REDIS_URL: redis://redis:6379/0
    WEB_CONCURRENCY: ${WEB_CONCURRENCY:-2}
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_started}

services:
  migrate:
    <<: *misclosure
    command: misclosure migrate
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *misclosure
    # Loopback only: the TLS proxy on this host is the one way in.
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/health/database/')"]
      interval: 30s

  worker:
    <<: *misclosure
    command: celery -A config.celery worker --concurrency 2
    stop_grace_period: 60s

  beat:
    <<: *misclosure
    command: celery -A config.celery beat

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: misclosure
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, misclosure]
      interval: 5s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    # Nothing here needs to survive a restart, but no key may be evicted.
    command: [redis-server, --save, "", --maxmemory-policy, noeviction]

volumes:
  database:
