# The name of a shape that mirrors data on its way in or out, and is not a model.
id: transfer-name
language: TypeScript
rule:
  regex: (Row|Record|Request|Response|Reply|Payload|Body|Params|Query|Input|Output|Args|Options|Props|Config|Dto|DTO|Json|Encoded|Result|Error)(Schema)?$|^(Raw|Request|Response)[A-Z]|(Api|Raw)[A-Z]
