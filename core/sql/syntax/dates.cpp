#include "sql/syntax/dates.hpp"

#include <chrono>
#include <cstdio>

#include "joinlab/text/scanner.hpp"

namespace joinlab::sql {
namespace {

constexpr Characters small_letters("abcdefghijklmnopqrstuvwxyz");

struct Moment {
  int year = -1;
  int month = 1;
  int day = 1;
  int hour = 0;
  int minute = 0;
  int second = 0;
  /// East of UTC, in minutes.
  int zone = 0;
};

/// -1 if there is no digit.
int take_digits(Scanner& in, int most) {
  int number = -1;
  for (; most > 0 && decimal_digits.has(in.peek()); --most, in.advance())
    number = std::max(number, 0) * 10 + (in.peek() - '0');
  return number;
}

int full_year(int year) { return year < 0 || year > 99 ? year : year + (year < 50 ? 2000 : 1900); }

int take_month_name(Scanner& in) {
  const std::string_view name = in.skip(small_letters).substr(0, 3);
  const std::size_t at =
      std::string_view("jan feb mar apr may jun jul aug sep oct nov dec").find(name);
  return name.size() < 3 || at == std::string_view::npos ? -1 : static_cast<int>(at / 4 + 1);
}

void take_half_of_day(Scanner& in, Moment& moment) {
  if (in.accept("am"))
    moment.hour %= 12;
  else if (in.accept("pm"))
    moment.hour = moment.hour % 12 + 12;
}

std::optional<std::string> iso_text(const Moment& moment) {
  using namespace std::chrono;
  const year_month_day date = year(moment.year) / moment.month / moment.day;
  if (std::min({moment.year, moment.month, moment.day, moment.hour, moment.minute, moment.second}) <
          0 ||
      moment.month > 12 || moment.day > 31 || !date.ok() || moment.hour > 23 ||
      moment.minute > 59 || moment.second > 59)
    return std::nullopt;
  constexpr int minutes_in_day = 24 * 60;
  // Counted from the day before, so that it is not negative.
  const int minute = minutes_in_day + moment.hour * 60 + moment.minute - moment.zone;
  const year_month_day utc(sys_days(date) + days(minute / minutes_in_day - 1));
  std::array<char, 64> text{};
  std::snprintf(text.data(), text.size(), "%04d-%02u-%02u %02d:%02d:%02d",
                static_cast<int>(utc.year()), static_cast<unsigned>(utc.month()),
                static_cast<unsigned>(utc.day()), minute % minutes_in_day / 60, minute % 60,
                moment.second);
  return text.data();
}

void take_date(Scanner& in, bool puts_day_first, Moment& moment) {
  const int first = take_digits(in, 4);
  const bool starts_with_year = in.offset() == 4;
  const bool has_dots = in.peek() == '.';
  // In 20210304, the digits simply go on.
  in.skip(Characters("-/."));
  const bool names_month = small_letters.has(in.peek());
  const int second = names_month ? take_month_name(in) : take_digits(in, 2);
  in.skip(Characters("-/."));
  const int third = take_digits(in, starts_with_year ? 2 : 4);
  if (starts_with_year)
    moment = {first, second, third};
  else if (puts_day_first || names_month || has_dots)
    moment = {full_year(third), second, first};
  else
    moment = {full_year(third), first, second};
}

}  // namespace

std::optional<std::string> iso_timestamp(std::string_view text, bool puts_day_first) {
  const std::string small = lower_case(trimmed(text.substr(0, 64)));
  Scanner in(small);
  Moment moment;
  take_date(in, puts_day_first, moment);
  std::string_view fraction;
  if (!in.skip(Characters(" t")).empty()) {
    moment.hour = take_digits(in, 2);
    moment.minute = in.accept(':') ? take_digits(in, 2) : -1;
    if (in.accept(':')) moment.second = take_digits(in, 2);
    if (in.accept('.')) fraction = in.skip(decimal_digits);
    in.skip(blanks);
    take_half_of_day(in, moment);
    if (const char sign = in.peek(); in.accept('+') || in.accept('-')) {
      const int hours = std::max(take_digits(in, 2), 0) % 24;
      in.accept(':');
      moment.zone = (sign == '-' ? -1 : 1) * (hours * 60 + std::max(take_digits(in, 2), 0) % 60);
    }
    in.accept('z');
  }
  std::optional<std::string> iso = in.at_end() ? iso_text(moment) : std::nullopt;
  fraction = fraction.substr(0, fraction.find_last_not_of('0') + 1);
  if (iso && !fraction.empty()) iso->append(".").append(fraction);
  return iso;
}

std::optional<std::string> date_by_format(std::string_view text, std::string_view format) {
  constexpr Characters separators(" -/.,:");
  const std::string small = lower_case(text);
  const std::string small_format = lower_case(format);
  Scanner in(small);
  Moment moment;
  for (Scanner fields(small_format); fields.skip(separators), in.skip(separators), !in.at_end();) {
    if (fields.accept("yyyy") || fields.accept("rrrr"))
      moment.year = take_digits(in, 4);
    else if (fields.accept("yy") || fields.accept("rr"))
      moment.year = full_year(take_digits(in, 4));
    else if (fields.accept("month") || fields.accept("mon"))
      moment.month = take_month_name(in);
    else if (fields.accept("mm"))
      moment.month = take_digits(in, 2);
    else if (fields.accept("dd"))
      moment.day = take_digits(in, 2);
    else if (fields.accept("hh24") || fields.accept("hh12") || fields.accept("hh"))
      moment.hour = take_digits(in, 2);
    else if (fields.accept("mi"))
      moment.minute = take_digits(in, 2);
    else if (fields.accept("ss"))
      moment.second = take_digits(in, 2);
    else if (fields.accept("am") || fields.accept("pm"))
      take_half_of_day(in, moment);
    else
      return std::nullopt;
  }
  std::optional<std::string> iso = iso_text(moment);
  if (iso && iso->ends_with(" 00:00:00")) iso->resize(iso_date_length);
  return iso;
}

}  // namespace joinlab::sql
