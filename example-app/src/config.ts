import { Config, Duration, LogLevel } from "effect"

// The name goes on last, with `nested`: a check added to `Config.duration(name)` fails without saying which setting is wrong.

const integerBetween = (name: string, min: number, max: number) =>
  Config.integer().pipe(
    Config.validate({
      message: `Expected a whole number from ${min} to ${max}`,
      validation: (n) => n >= min && n <= max
    }),
    Config.nested(name)
  )

const durationOfAtLeast = (name: string, min: Duration.DurationInput) =>
  Config.duration().pipe(
    Config.validate({
      message: `Expected a finite duration of at least ${Duration.format(min)}`,
      validation: (duration) => Duration.isFinite(duration) && Duration.greaterThanOrEqualTo(duration, min)
    }),
    Config.nested(name)
  )

const secret = (name: string, message: string, validation: (value: string) => boolean) =>
  Config.redacted(Config.string().pipe(Config.validate({ message, validation }), Config.nested(name)))

export const isStrongSecret = (value: string): boolean => value.length >= 32

const isHttpUrl = (value: string): boolean => /^https?:\/\//i.test(value) && URL.canParse(value)

export const ServerConfig = Config.all({
  host: Config.nonEmptyString("HOST").pipe(Config.withDefault("127.0.0.1")),
  port: integerBetween("PORT", 0, 65_535).pipe(Config.withDefault(3000))
})

export const ShutdownGrace = durationOfAtLeast("SHUTDOWN_GRACE", "1 millis").pipe(
  Config.withDefault(Duration.seconds(5))
)

export const MinimumLogLevel = Config.logLevel("LOG_LEVEL").pipe(Config.withDefault(LogLevel.Info))

export const DataDirectory = Config.nonEmptyString("DATA_DIR").pipe(Config.withDefault("data"))

export const ScryptCost = integerBetween("SCRYPT_COST", 10, 20).pipe(Config.withDefault(15))

export const JwtSecret = Config.option(secret("JWT_SECRET", "Expected at least 32 characters", isStrongSecret))

export const TokenConfig = Config.all({
  issuer: Config.nonEmptyString("JWT_ISSUER").pipe(Config.withDefault("user-api")),
  lifetime: durationOfAtLeast("JWT_LIFETIME", "1 second").pipe(Config.withDefault(Duration.hours(1)))
})

export const WelcomeConfig = Config.all({
  // A webhook's URL often holds its credential.
  url: Config.option(secret("WELCOME_URL", "Expected an http or https URL", isHttpUrl)),
  timeout: durationOfAtLeast("WELCOME_TIMEOUT", "1 millis").pipe(Config.withDefault(Duration.seconds(3)))
})
