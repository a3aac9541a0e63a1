import { openApiDocument } from '@canvass/platform/http/openapi';
import { loadServices } from '../services';

export async function openapi(): Promise<void> {
  const document = openApiDocument((await loadServices()).map((service) => service.manifest()));
  await new Promise((resolve) => process.stdout.write(JSON.stringify(document), resolve));
}
