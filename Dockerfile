FROM python:3.11-slim AS build
COPY . /source
# requirements.txt only pins here: the tools for testing are not installed.
RUN python -m venv /opt/misclosure \
    && /opt/misclosure/bin/pip install --no-cache-dir --constraint /source/requirements.txt "/source[production]"

FROM python:3.11-slim
COPY --from=build /opt/misclosure /opt/misclosure
RUN useradd --create-home misclosure
USER misclosure
WORKDIR /home/misclosure
ENV PATH=/opt/misclosure/bin:$PATH PYTHONUNBUFFERED=1 MISCLOSURE_PRODUCTION=1
EXPOSE 8000
CMD ["gunicorn", "config.wsgi", "--bind", "0.0.0.0:8000", "--threads", "4"]
