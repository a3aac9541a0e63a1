import { SurveysServiceService } from '@canvass/contracts/runtime/v1/surveys';
import { Service } from '@canvass/platform';
import { PluginGate } from '@canvass/platform/plugin-gate';

export const service = new Service('authoring');
export const plugins = new PluginGate(service);
export const runtime = service.client('runtime', SurveysServiceService);

/** For calls that carry or compile a whole survey. */
export const PATIENT = { deadlineMs: 60_000 };
