/* global structuredClone */
// Types, required fields and enumerations. StrictnessTest finds the unknown fields, which these schemas let pass.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseAllDocuments } from "yaml";

// StrictnessTest has Strimzi's own model. No model of CloudNativePG's or Envoy Gateway's is at hand.
const ELSEWHERE = ["kafka.strimzi.io", "postgresql.cnpg.io", "barmancloud.cnpg.io", "gateway.envoyproxy.io"];
const MODELS = { "keda.sh": "@kubernetes-models/keda", "gateway.networking.k8s.io": "@kubernetes-models/gateway-api" };

async function validate(resource) {
  const { apiVersion, kind } = resource;
  const models = MODELS[apiVersion.split("/")[0]] ?? "kubernetes-models";
  const { [kind]: Model } = await import(`${models}/${apiVersion}/${kind}`);
  new Model(resource).validate();
}

for (const overlay of ["trial", "production", "ingress", "restore"]) {
  const resources = parseAllDocuments(readFileSync(`target/${overlay}.yaml`, "utf8")).map((part) => part.toJS());

  for (const resource of resources.filter(({ apiVersion }) => !ELSEWHERE.includes(apiVersion.split("/")[0]))) {
    test(`${overlay}: ${resource.kind} ${resource.metadata.name} fits its schema`, () => validate(resource));
  }

  test(`${overlay}: a missing field is noticed`, async () => {
    const broken = structuredClone(resources.find(({ kind }) => kind === "ScaledObject"));
    delete broken.spec.scaleTargetRef;
    await assert.rejects(validate(broken), /scaleTargetRef/);
  });
}
