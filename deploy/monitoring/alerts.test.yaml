# promtool test rules alerts.test.yaml: half an hour of health, in which no alert fires, then one in which all do.
rule_files: [alerts.yaml]
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="homerounds", instance="intake"}', values: 1x30 0x30}
      - {series: 'homerounds_plans_oldest_seconds', values: 0x30 60+60x30}
      - {series: 'homerounds_outbox_events', values: 0x10 3 0x19 3x30}
      - {series: 'homerounds_plan_duration_seconds_count{status="failed"}', values: 0x30 1+1x30}
      - {series: 'homerounds_dead_letters_total', values: 0x50 1x10}
      - {series: 'http_server_requests_seconds_count{status="200"}', values: 0+100x60}
      - {series: 'http_server_requests_seconds_count{status="503"}', values: 0x30 10+10x30}
    promql_expr_test:
      - expr: count(count_over_time(ALERTS{alertstate="firing"}[30m]))
        eval_time: 30m
        exp_samples: []
      - expr: count(ALERTS{alertstate="firing"})
        eval_time: 58m
        exp_samples: [{labels: '{}', value: 6}]
