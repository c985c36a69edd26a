// The examples that are SQL, with their rows.
#pragma once

#include <string_view>

namespace joinlab::ui {

inline constexpr std::string_view lending_sql = R"(CREATE TABLE readers (id TEXT, town TEXT);
CREATE TABLE loans (no INT, reader TEXT, day TEXT);
CREATE TABLE books (loan INT, title TEXT);
CREATE TABLE fines (loan INT, euros INT);

INSERT INTO readers VALUES
  ('Ada', 'Bergen'), ('Bo', 'Quito'), ('Cy', 'Bergen'), ('Di', 'Bergen');
INSERT INTO loans VALUES
  (1, 'Ada', 'Mon'), (2, 'Bo', 'Mon'), (3, 'Cy', 'Tue'), (4, 'Ada', 'Wed'), (5, 'Cy', 'Fri');
INSERT INTO books VALUES
  (1, 'Emma'), (1, 'Ulysses'), (2, 'Dracula'), (4, 'Candide'), (5, 'Ivanhoe'), (5, 'Walden');
INSERT INTO fines VALUES (1, 2), (2, 1), (3, 5), (4, 3);

SELECT readers.id, title, euros
FROM readers, loans, books, fines
WHERE readers.id = loans.reader
  AND loans.no = books.loan
  AND loans.no = fines.loan
  AND town = 'Bergen';
)";

inline constexpr std::string_view flights_sql = R"(CREATE TABLE trains (town TEXT, airport TEXT);
CREATE TABLE flights (airport TEXT, coast TEXT);
CREATE TABLE ferries (coast TEXT, island TEXT);

INSERT INTO trains VALUES
  ('Bonn', 'FRA'), ('Mainz', 'FRA'), ('Fulda', 'FRA'), ('Trier', 'FRA'), ('Kassel', 'FRA'),
  ('Ulm', 'MUC');
INSERT INTO flights VALUES
  ('FRA', 'Nice'), ('FRA', 'Bari'), ('FRA', 'Faro'), ('FRA', 'Riga'), ('MUC', 'Split'),
  (NULL, 'Naples');
INSERT INTO ferries VALUES ('Split', 'Hvar'), ('Split', 'Vis'), ('Naples', 'Capri');

SELECT town, island
FROM trains
JOIN flights USING (airport)
JOIN ferries USING (coast);
)";

inline constexpr std::string_view clubs_sql = R"(CREATE TABLE plays (person TEXT, sport TEXT);
CREATE TABLE offers (sport TEXT, club TEXT);
CREATE TABLE belongs (club TEXT, person TEXT);

INSERT INTO plays VALUES ('Ada', 'chess'), ('Bo', 'judo');
INSERT INTO offers VALUES ('chess', 'North'), ('judo', 'South');
INSERT INTO belongs VALUES ('North', 'Bo'), ('South', 'Ada');

-- Who plays a sport that their own club offers?
SELECT plays.person
FROM plays, offers, belongs
WHERE plays.sport = offers.sport
  AND offers.club = belongs.club
  AND belongs.person = plays.person;
)";

}  // namespace joinlab::ui
