import { DataFolder } from '@canvass/launcher/data-folder';
import { choosePort } from '@canvass/launcher/embedded/processes';
import { eventually, startInstance } from '@canvass/platform/testing';
import { startHttp } from '@canvass/platform/testing/http';
import { scratchFolder } from '@canvass/platform/testing/shell';
import { interview, surveyOf } from '@canvass/runtime/testing/respondent';
import { expect, onTestFinished, test } from 'vitest';

test('one trace follows an answer across processes into reporting, and holds none of it; metrics tell of the queues', async () => {
  const exports = [];
  const collector = await startHttp((_request, body, response) => {
    exports.push(body);
    response.end('{}');
  });
  const metricsPort = await choosePort(new DataFolder(scratchFolder()), 'metrics');
  const variables = {
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    OTEL_BSP_SCHEDULE_DELAY: '200',
    CANVASS_METRICS_PORT: String(metricsPort),
  };
  const canvass = await startInstance(variables, ['gateway', 'identity', 'authoring', 'mailer']);
  onTestFinished(() => canvass.stop().finally(collector.close));
  await Promise.all(['runtime', 'reporting'].map((name) => canvass.addProcess([name], { CANVASS_METRICS_PORT: '' })));
  const { url } = await eventually(() => canvass.publish(surveyOf([[{ code: 'q', type: 'text', text: 'Say' }]])));
  await eventually(
    async () => (await interview(`${url}&opdata_who=private-mark`, { q: 'private-mark' })).state === 'complete',
  );

  const spans = () =>
    exports
      .flatMap((body) => JSON.parse(body).resourceSpans)
      .flatMap(({ scopeSpans }) => scopeSpans)
      .flatMap(({ spans }) => spans);
  const traces = () =>
    [...new Set(spans().map(({ traceId }) => traceId))].map((id) =>
      spans()
        .filter(({ traceId }) => traceId === id)
        .map(({ name }) => name),
    );
  const wayOfAnAnswer = [
    'gateway POST',
    'runtime POST',
    'consume canvass.runtime.v1.ResponsesChanged',
    'reporting takes in responses',
    '/canvass.runtime.v1.ResponsesService/StreamResponses',
  ];
  await expect.poll(traces).toContainEqual(expect.arrayContaining(wayOfAnAnswer));
  await expect
    .poll(traces)
    .toContainEqual(expect.arrayContaining(['authoring POST', '/canvass.runtime.v1.SurveysService/PublishVersion']));
  expect(exports.join()).not.toMatch(/private-mark|127\.0\.0\.1/);

  const metrics = await (await fetch(`http://127.0.0.1:${metricsPort}/metrics`)).text();
  for (const name of ['request_duration', 'outbox_events', 'consumer_lag', 'mail_queue'])
    expect(metrics).toContain(`# TYPE canvass_${name}`);
});
