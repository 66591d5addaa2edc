# Build from the root of the checkout: docker build -f docker/Dockerfile .
FROM python:3.12-slim-bookworm AS build
COPY pyproject.toml README.md LICENSE /source/
COPY src /source/src
RUN python -m venv /opt/lexnet && /opt/lexnet/bin/pip install --no-cache-dir /source

FROM python:3.12-slim-bookworm
COPY --from=build /opt/lexnet /opt/lexnet
RUN useradd --create-home --uid 1000 lexnet \
    && install --directory --owner lexnet /home/lexnet/.cache /home/lexnet/files
ENV PATH=/opt/lexnet/bin:$PATH
USER lexnet
WORKDIR /home/lexnet/files
EXPOSE 8000
ENTRYPOINT ["lexnet"]
CMD ["--help"]
