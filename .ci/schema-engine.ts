// Prisma's schema engine as WebAssembly. Its native build is a download from outside the npm registry.
import { readFileSync } from 'node:fs'
import { PrismaPg } from '@prisma/adapter-pg'
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils'
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg'
import pg from 'pg'

// The package's own entry point imports the .wasm file, which Node 20 cannot do.
const binary = new URL('schema_engine_bg.wasm', import.meta.resolve('@prisma/schema-engine-wasm'))
const { instance } = await WebAssembly.instantiate(readFileSync(binary), {
  './schema_engine_bg.js': bindings,
})
Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } })
bindings.__wbg_set_wasm(instance.exports)
instance.exports.__wbindgen_start()

/** The adapter refuses the catalogue's own "char" type, so it reads such columns as text, and is then corrected. */
function catalogueReader(pool: pg.Pool): PrismaPg {
  const { CHAR, TEXT } = pg.types.builtins
  const characters = new Set<string>()
  const query = pool.query.bind(pool)
  pool.query = async (config: pg.QueryConfig, values?: unknown[]) => {
    const result = await query(config, values)
    for (const field of result.fields.filter(({ dataTypeID }) => dataTypeID === CHAR)) {
      characters.add(field.name)
      field.dataTypeID = TEXT
    }
    return result
  }

  const factory = new PrismaPg(pool)
  const connect = factory.connect.bind(factory)
  factory.connect = async () => {
    const adapter = await connect()
    const queryRaw = adapter.queryRaw.bind(adapter)
    adapter.queryRaw = async (sql) => {
      const result = await queryRaw(sql)
      result.columnNames.forEach((name, index) => {
        if (characters.delete(name)) result.columnTypes[index] = ColumnTypeEnum.Character
      })
      return result
    }
    return adapter
  }
  return factory
}

/** The SQL that would make a database match a Prisma schema. Null if it matches already. */
export async function missingSql(databaseUrl: string, path: string): Promise<string | null> {
  const content = readFileSync(path, 'utf8')
  const files = [{ path, content }]
  const pool = new pg.Pool({ connectionString: databaseUrl })
  const engine = await bindings.SchemaEngine.new(
    { datamodels: [[path, content]] },
    () => undefined,
    bindMigrationAwareSqlAdapterFactory(catalogueReader(pool)),
  )
  const { exitCode, stdout } = await engine
    .diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    })
    .finally(() => pool.end())
  return exitCode === 0 ? null : stdout
}
