import { newId, SERVICE_NAMES } from '@canvass/platform';
import { CanvassProcess, eventually, sharedInstance, startInstance } from '@canvass/platform/testing';
import { scratchFolder } from '@canvass/platform/testing/shell';
import { interview, surveyOf, yesNo } from '@canvass/runtime/testing/respondent';
import mongoose from 'mongoose';
import { expect, onTestFinished, test } from 'vitest';

const { variables } = sharedInstance();

// A server from testcontainers has no authentication, and so no database that a user cannot open.
test.skipIf(!variables.MONGODB_URI.includes('@'))(
  'a provisioned service works with a user who can open only its own database',
  async () => {
    const CANVASS_NAMESPACE = `p${newId(8)}`;
    const passwords = Object.fromEntries(
      SERVICE_NAMES.map((name) => [`MONGODB_PASSWORD_${name.toUpperCase()}`, `of-${name}`]),
    );
    for (const given of [{ MONGODB_PASSWORD_RUNTIME: 'an older one' }, passwords]) {
      const command = new CanvassProcess(['provision'], { ...variables, CANVASS_NAMESPACE, ...given });
      expect(await command.ended, command.output).toBe(0);
    }
    const uriOf = (name) => variables.MONGODB_URI.replace(/\/\/[^@]*@/, `//${CANVASS_NAMESPACE}_${name}:of-${name}@`);

    const canvass = await startInstance({ CANVASS_NAMESPACE }, ['gateway', 'identity', 'authoring']);
    onTestFinished(() => canvass.stop());
    await Promise.all(['runtime', 'reporting'].map((name) => canvass.addProcess([name], { MONGODB_URI: uriOf(name) })));
    const { id, url } = await eventually(() => canvass.publish(surveyOf([[yesNo('a')]])));
    await interview(url, { a: 'yes' });
    expect(await eventually(() => canvass.admin.post(`/surveys/${id}/analysis/rebuild?wait=true`))).toEqual({
      responses: 1,
    });

    const client = await mongoose.mongo.MongoClient.connect(uriOf('reporting'));
    onTestFinished(() => client.close());
    await expect(client.db(`${CANVASS_NAMESPACE}_runtime`).collection('responses').findOne()).rejects.toThrow(
      'not authorized',
    );

    const backUpAs = async (name) => {
      const own = { ...canvass.variables, MONGODB_URI: uriOf(name) };
      const command = new CanvassProcess(['backup', `${scratchFolder()}/one.backup`], own);
      await command.ended;
      return command.output;
    };
    expect(await backUpAs('reporting')).toMatch(/^MongoDB refuses the user.*_identity\. Run `canvass doctor`\.\n$/);
    const roles = SERVICE_NAMES.filter((name) => name !== 'gateway').map((name) => ({
      role: 'readWrite',
      db: `${CANVASS_NAMESPACE}_${name}`,
    }));
    await canvass.inDatabase('runtime', (db) =>
      db.admin().command({ createUser: `${CANVASS_NAMESPACE}_all`, pwd: 'of-all', roles }),
    );
    expect(await backUpAs('all')).toContain('Backed up');
  },
);
