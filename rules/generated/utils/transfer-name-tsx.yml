# Written by "npm run generate". Edit the original under rules/.
id: transfer-name-tsx
language: Tsx
rule: { regex: "(Row|Record|Request|Response|Reply|Payload|Body|Params|Query|Input|Output|Args|Options|Props|Config|Dto|DTO|Json|Encoded|Result|Error)(Schema)?$|^(Raw|Request|Response)[A-Z]|(Api|Raw)[A-Z]" }
