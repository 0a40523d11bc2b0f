import { isFunction, kindOf } from "../../fix/code/nodes.ts"
import { composed, dual, flagged, wholeOf } from "../calls.ts"
import { rename } from "../names.ts"
import { type Family, forAll, type Rewrite, type Use } from "../rewrite.ts"
import { operand, stringOf } from "../syntax.ts"
import { api, js, list, type Piece } from "../template.ts"

/** Its function gave an Option, and now gives a Result. */
export const filterFromOption: Rewrite = (use) => {
  const [, f] = dual(use, 2)
  if (f)
    use.file.wrap(
      f,
      composed(use.file, f, (option) => js`@Result.fromOption(${option}, () => undefined)`)
    )
}

/** Passes what a function gives through `outer`, whether it is called with its collection or made for a pipe. */
function afterwards(use: Use, arity: number, outer: (result: Piece, self: Piece) => Piece): void {
  const [whole, [self]] = [wholeOf(use), dual(use, arity)]
  if (self) return use.file.wrap(whole, outer(whole, self))
  if (use.call) use.file.wrap(whole, js`(self) => ${outer(js`${use.node}(self, ${list(use.args)})`, "self")}`)
  else use.file.wrap(whole, js`(self) => ${outer(js`${whole}(self)`, "self")}`)
}

const swapped = (pair: Piece): Piece => js`@pipe(${pair}, ([rights, lefts]) => @Tuple.make(lefts, rights))`

/** Effect 3 gave what was left out first, and Effect 4 gives what succeeds first. */
const partition: Rewrite = (use) => {
  const [, test] = dual(use, 2)
  if (!test) return
  const names = isFunction(test) && /^\([^)]*,/.test(test.text()) ? "item, index" : "item"
  use.file.wrap(test, js`(${names}) => ${operand(test)}(${names}) ? @Result.fail(item) : @Result.succeed(item)`)
}

/** Keys were passed one by one, and are now one list. */
const keys: Rewrite = ({ file, args }) => {
  const given = args.filter(
    (arg, index) => index > 0 || stringOf(arg) !== undefined || kindOf(arg) === "spread_element"
  )
  const [first, last] = [given[0], given.at(-1)]
  if (!first || !last) return
  const span = { start: first.range().start.index, end: last.range().end.index }
  file.wrap(span, js`[${span}]`)
}

const comparesByContent: Rewrite = ({ file, name, args, call }) => {
  const inList = name !== "Equal.equals" && name !== "HashSet.make"
  const compared = inList ? args.slice(0, 1) : args
  if (call && compared.length > 0 && compared.every((arg) => file.holdsPlainObjects(arg, inList)))
    file.todo(
      call,
      "behaviour",
      "Effect 4 compares plain objects and arrays by content, where 3 compared them by identity. To keep that, mark them with Equal.byReference."
    )
}

export const collections: Family = {
  apis: {
    ...forAll(
      "Array.filterMap Chunk.filterMap Chunk.filterMapWhile HashMap.filterMap Iterable.filterMap Iterable.filterMapWhile Record.filterMap",
      filterFromOption
    ),
    "Option.filterMap": (use) => rename(use, "Option.flatMap"),
    ...forAll("Array.partition Chunk.partition Record.partition", partition),
    ...forAll<Rewrite>("Array.partitionMap Chunk.partitionMap Record.partitionMap", (use) => {
      rename(use, use.name.replace("Map", ""))
      afterwards(use, 2, swapped)
    }),
    ...forAll<Rewrite>("Array.separate Chunk.separate Record.separate", (use) => afterwards(use, 1, swapped)),
    // These left the collection as it was when the key was missing, and now give an Option.
    ...forAll<Rewrite>("Array.modify Array.replace Chunk.modify Chunk.replace Record.modify Record.replace", (use) =>
      afterwards(
        use,
        3,
        (option, self) =>
          js`@Option.getOrElse(${option}, () => ${use.name.startsWith("Array") ? js`[...${self}]` : self})`
      )
    ),
    ...forAll<Rewrite>(
      "Array.modifyOption Array.replaceOption Chunk.modifyOption Chunk.replaceOption Record.modifyOption Record.replaceOption",
      (use) => rename(use, use.name.replace("Option", ""))
    ),
    ...forAll("Struct.pick Struct.omit", keys),
    ...forAll<Rewrite>("Data.struct Data.array Data.unsafeStruct Data.unsafeArray", ({ args: [value] }) =>
      value ? operand(value) : api("identity")
    ),
    "Data.tuple": ({ file, node }) => file.replace(node, api("Tuple.make")),
    "Data.case": (use) => {
      const type = use.call?.field("type_arguments")?.namedChildren()[0]
      return type && js`((fields: ${type}): ${type} => ({ ...fields }))`
    },
    "Data.tagged": ({ call, args: [tag] }) => {
      const type = call?.field("type_arguments")?.namedChildren()[0]
      return type && js`((fields: Omit<${type}, "_tag">): ${type} => ({ ...fields, _tag: ${tag} }))`
    },
    "Tuple.at": (use) => rename(use, "Tuple.get"),
    "Tuple.getFirst": ({ args: [pair] }) => (pair ? js`${operand(pair)}[0]` : js`@Tuple.get(0)`),
    "Tuple.getSecond": ({ args: [pair] }) => (pair ? js`${operand(pair)}[1]` : js`@Tuple.get(1)`),
    ...forAll<Rewrite>(
      "Order.tuple Equivalence.tuple Predicate.tuple",
      ({ name, args }) => js`${api(name.replace("tuple", "Tuple"))}([${list(args)}])`
    ),
    // These gave arrays, and now give iterables.
    ...forAll<Rewrite>("MutableHashMap.keys MutableHashMap.values", (use) =>
      afterwards(use, 1, (items) => js`@Array.fromIterable(${items})`)
    ),
    "HashSet.values": ({ args: [set] }) => set && js`${operand(set)}[Symbol.iterator]()`,
    "HashSet.toValues": ({ file, node }) => file.replace(node, api("Array.fromIterable")),
    "Tuple.map": flagged("changed", "Tuple.map now takes a type-level lambda. Use Array.map, or Struct.lambda."),
    ...forAll("Equal.equals Array.dedupe Array.contains HashSet.make HashSet.fromIterable", comparesByContent)
  }
}
