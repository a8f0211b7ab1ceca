# Prometheus rules. They expect the scrape jobs' names to start with "homerounds".
groups:
  - name: homerounds
    rules:
      - alert: HomeroundsServiceDown
        expr: up{job=~"homerounds.*"} == 0
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: '{{ $labels.instance }} does not answer.'
      - alert: HomeroundsPlansAreLate
        expr: max(homerounds_plans_oldest_seconds) > 1200
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: 'A plan has been unfinished for 20 minutes. Add workers, or look for a stopped consumer.'
      - alert: HomeroundsOutboxIsStuck
        expr: max(min_over_time(homerounds_outbox_events[5m])) > 0
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: 'Events have waited for five minutes. Is Kafka there?'
      - alert: HomeroundsPlansFail
        expr: sum(increase(homerounds_plan_duration_seconds_count{status="failed"}[15m])) > 3
        labels: {severity: warning}
        annotations:
          summary: 'Several plans have failed. Each gives its reason.'
      - alert: HomeroundsDeadLetters
        expr: sum(increase(homerounds_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: 'A record could not be handled. The log names its plan.'
      - alert: HomeroundsRequestsFail
        expr: sum(rate(http_server_requests_seconds_count{status=~"5.."}[5m])) / sum(rate(http_server_requests_seconds_count[5m])) > 0.05
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: 'Over 5% of requests fail.'
