"""Renders discovery and the weather template with Jinja2, as Home Assistant would, from retained topics."""
import ast
import json
import sys

import yaml
from jinja2 import StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment

with open(sys.argv[1], encoding="utf-8") as file:
    given = json.load(file)
topics = given["topics"]
discovery = json.loads(topics[given["discovery"]])
jinja = ImmutableSandboxedEnvironment(undefined=StrictUndefined)

is_available = all(topics.get(each["topic"]) == "online" for each in discovery["availability"])
states, attributes = {}, {}
for component in discovery["components"].values():
    entity = component["default_entity_id"]
    payload = json.loads(topics[component.get("state_topic", discovery["state_topic"])])
    states[entity] = jinja.from_string(component["value_template"]).render(value_json=payload)
    if is_available and "json_attributes_topic" in component:
        attributes[entity] = json.loads(topics[component["json_attributes_topic"]])

jinja.globals["states"] = lambda entity: states[entity] if is_available else "unavailable"
jinja.globals["state_attr"] = lambda entity, name: attributes[entity][name] if entity in attributes else None


def native(template):
    text = jinja.from_string(template).render()
    try:
        return ast.literal_eval(text)
    except (SyntaxError, ValueError):
        return text


weather = yaml.safe_load(given["yaml"])["template"][0]["weather"][0]
json.dump({"states": states, "weather": {key: native(value) for key, value in weather.items()}}, sys.stdout)
