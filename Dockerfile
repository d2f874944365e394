FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY . .
RUN cargo install --locked --path . --root /usr/local

FROM debian:bookworm-slim
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 rejoinder && install -d -o rejoinder /var/lib/rejoinder
COPY --from=build /usr/local/bin/rejoinder /usr/local/bin/
USER rejoinder
# Mount the project, with its rejoinder.toml and bots, here.
WORKDIR /project
VOLUME /var/lib/rejoinder
ENV REJOINDER_LISTEN=0.0.0.0:8080 XDG_CACHE_HOME=/var/lib/rejoinder/cache
EXPOSE 8080
ENTRYPOINT ["rejoinder"]
CMD ["serve"]
