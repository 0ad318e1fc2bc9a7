-- Made by record.ts. Its places are from GeoNames, under CC BY 4.0.
CREATE TABLE countries (code text primary key, name text not null);
insert into countries values ('AD', 'Andorra'), ('AE', 'United Arab Emirates'), ('AF', 'Afghanistan'), ('AG', 'Antigua & Barbuda'), ('AL', 'Albania'), ('AM', 'Armenia'), ('AO', 'Angola'), ('AR', 'Argentina'), ('AT', 'Austria'), ('AU', 'Australia'), ('AW', 'Aruba'), ('AZ', 'Azerbaijan'), ('BA', 'Bosnia & Herzegovina'), ('BB', 'Barbados'), ('BD', 'Bangladesh'), ('BE', 'Belgium'), ('BF', 'Burkina Faso'), ('BG', 'Bulgaria'), ('BH', 'Bahrain'), ('BI', 'Burundi'), ('BJ', 'Benin'), ('BN', 'Brunei'), ('BO', 'Bolivia'), ('BR', 'Brazil'), ('BS', 'Bahamas'), ('BT', 'Bhutan'), ('BW', 'Botswana'), ('BY', 'Belarus'), ('BZ', 'Belize'), ('CA', 'Canada'), ('CD', 'Congo - Kinshasa'), ('CF', 'Central African Republic'), ('CG', 'Congo - Brazzaville'), ('CH', 'Switzerland'), ('CI', 'Côte d’Ivoire'), ('CL', 'Chile'), ('CM', 'Cameroon'), ('CN', 'China'), ('CO', 'Colombia'), ('CR', 'Costa Rica'), ('CU', 'Cuba'), ('CV', 'Cape Verde'), ('CW', 'Curaçao'), ('CY', 'Cyprus'), ('CZ', 'Czechia'), ('DE', 'Germany'), ('DJ', 'Djibouti'), ('DK', 'Denmark'), ('DM', 'Dominica'), ('DO', 'Dominican Republic'), ('DZ', 'Algeria'), ('EC', 'Ecuador'), ('EE', 'Estonia'), ('EG', 'Egypt'), ('EH', 'Western Sahara'), ('ER', 'Eritrea'), ('ES', 'Spain'), ('ET', 'Ethiopia'), ('FI', 'Finland'), ('FJ', 'Fiji'), ('FR', 'France'), ('GA', 'Gabon'), ('GB', 'United Kingdom'), ('GE', 'Georgia'), ('GF', 'French Guiana'), ('GG', 'Guernsey'), ('GH', 'Ghana'), ('GI', 'Gibraltar'), ('GM', 'Gambia'), ('GN', 'Guinea'), ('GP', 'Guadeloupe'), ('GQ', 'Equatorial Guinea'), ('GR', 'Greece'), ('GT', 'Guatemala'), ('GU', 'Guam'), ('GW', 'Guinea-Bissau'), ('GY', 'Guyana'), ('HK', 'Hong Kong SAR China'), ('HN', 'Honduras'), ('HR', 'Croatia'), ('HT', 'Haiti'), ('HU', 'Hungary'), ('ID', 'Indonesia'), ('IE', 'Ireland'), ('IL', 'Israel'), ('IM', 'Isle of Man'), ('IN', 'India'), ('IQ', 'Iraq'), ('IR', 'Iran'), ('IS', 'Iceland'), ('IT', 'Italy'), ('JE', 'Jersey'), ('JM', 'Jamaica'), ('JO', 'Jordan'), ('JP', 'Japan'), ('KE', 'Kenya'), ('KG', 'Kyrgyzstan'), ('KH', 'Cambodia'), ('KI', 'Kiribati'), ('KM', 'Comoros'), ('KP', 'North Korea'), ('KR', 'South Korea'), ('KW', 'Kuwait'), ('KY', 'Cayman Islands'), ('KZ', 'Kazakhstan'), ('LA', 'Laos'), ('LB', 'Lebanon'), ('LC', 'St. Lucia'), ('LK', 'Sri Lanka'), ('LR', 'Liberia'), ('LS', 'Lesotho'), ('LT', 'Lithuania'), ('LU', 'Luxembourg'), ('LV', 'Latvia'), ('LY', 'Libya'), ('MA', 'Morocco'), ('MC', 'Monaco'), ('MD', 'Moldova'), ('ME', 'Montenegro'), ('MG', 'Madagascar'), ('MH', 'Marshall Islands'), ('MK', 'North Macedonia'), ('ML', 'Mali'), ('MM', 'Myanmar (Burma)'), ('MN', 'Mongolia'), ('MO', 'Macao SAR China'), ('MP', 'Northern Mariana Islands'), ('MQ', 'Martinique'), ('MR', 'Mauritania'), ('MT', 'Malta'), ('MU', 'Mauritius'), ('MV', 'Maldives'), ('MW', 'Malawi'), ('MX', 'Mexico'), ('MY', 'Malaysia'), ('MZ', 'Mozambique'), ('NA', 'Namibia'), ('NC', 'New Caledonia'), ('NE', 'Niger'), ('NG', 'Nigeria'), ('NI', 'Nicaragua'), ('NL', 'Netherlands'), ('NO', 'Norway'), ('NP', 'Nepal'), ('NZ', 'New Zealand'), ('OM', 'Oman'), ('PA', 'Panama'), ('PE', 'Peru'), ('PF', 'French Polynesia'), ('PG', 'Papua New Guinea'), ('PH', 'Philippines'), ('PK', 'Pakistan'), ('PL', 'Poland'), ('PR', 'Puerto Rico'), ('PS', 'Palestinian Territories'), ('PT', 'Portugal'), ('PY', 'Paraguay'), ('QA', 'Qatar'), ('RE', 'Réunion'), ('RO', 'Romania'), ('RS', 'Serbia'), ('RU', 'Russia'), ('RW', 'Rwanda'), ('SA', 'Saudi Arabia'), ('SB', 'Solomon Islands'), ('SC', 'Seychelles'), ('SD', 'Sudan'), ('SE', 'Sweden'), ('SG', 'Singapore'), ('SI', 'Slovenia'), ('SK', 'Slovakia'), ('SL', 'Sierra Leone'), ('SN', 'Senegal'), ('SO', 'Somalia'), ('SR', 'Suriname'), ('SS', 'South Sudan'), ('ST', 'São Tomé & Príncipe'), ('SV', 'El Salvador'), ('SY', 'Syria'), ('SZ', 'Eswatini'), ('TD', 'Chad'), ('TG', 'Togo'), ('TH', 'Thailand'), ('TJ', 'Tajikistan'), ('TL', 'Timor-Leste'), ('TM', 'Turkmenistan'), ('TN', 'Tunisia'), ('TO', 'Tonga'), ('TR', 'Türkiye'), ('TT', 'Trinidad & Tobago'), ('TW', 'Taiwan'), ('TZ', 'Tanzania'), ('UA', 'Ukraine'), ('UG', 'Uganda'), ('US', 'United States'), ('UY', 'Uruguay'), ('UZ', 'Uzbekistan'), ('VC', 'St. Vincent & Grenadines'), ('VE', 'Venezuela'), ('VI', 'U.S. Virgin Islands'), ('VN', 'Vietnam'), ('VU', 'Vanuatu'), ('WS', 'Samoa'), ('XK', 'Kosovo'), ('YE', 'Yemen'), ('YT', 'Mayotte'), ('ZA', 'South Africa'), ('ZM', 'Zambia'), ('ZW', 'Zimbabwe');
CREATE TABLE regions (
    id integer primary key,
    country text not null references countries,
    name text not null
  );
insert into regions values (712, 'DE', 'Bavaria');
CREATE TABLE cities (
    id integer primary key,
    country text not null references countries,
    region integer references regions,
    name text not null,
    population integer not null
  );
insert into cities values (2867714, 'DE', 712, 'Munich', 1260391);
CREATE TABLE members (
    id integer primary key autoincrement,
    handle text not null unique,
    email text not null,
    country text not null references countries,
    region integer references regions,
    city integer references cities,
    version integer not null default 1
  );
insert into members values (1, 'admin', 'admin@example.com', 'DE', 712, 2867714, 1), (2, 'maple', 'maple@example.com', 'SG', NULL, NULL, 1);
CREATE TABLE categories (id integer primary key, name text not null);
insert into categories values (1, 'Paper'), (2, 'Pens and pencils'), (3, 'Desk'), (4, 'Packing');
CREATE TABLE products (
    id integer primary key,
    category integer not null references categories,
    name text not null,
    price text not null
  );
insert into products values (1, 1, 'Dotted notebook', '8.50'), (2, 1, 'Index cards', '2.95'), (3, 1, 'Printer paper', '6.20'), (4, 1, 'Sketch pad', '11.00'), (5, 2, 'Fineliner', '1.80'), (6, 2, 'Fountain pen', '24.00'), (7, 2, 'Highlighter', '1.25'), (8, 2, 'Mechanical pencil', '4.75'), (9, 3, 'Desk lamp', '39.90'), (10, 3, 'Letter tray', '7.40'), (11, 3, 'Stapler', '9.99'), (12, 4, 'Cardboard box', '1.10'), (13, 4, 'Padded envelope', '0.65'), (14, 4, 'Parcel tape', '3.30');
CREATE TABLE orders (
    id integer primary key autoincrement,
    reference text not null unique,
    version integer not null default 1
  );
insert into orders values (1, 'A-7', 1);
CREATE TABLE order_items (
    id integer primary key autoincrement,
    order_id integer not null references orders on delete cascade,
    position integer not null default 0,
    product integer not null references products,
    quantity integer not null
  );
insert into order_items values (1, 1, 0, 2, 3);
CREATE TABLE kept (
    key text not null,
    part integer not null,
    bytes blob not null,
    expires bigint not null,
    primary key (key, part)
  );
CREATE INDEX regions_by_country on regions (country, name);
CREATE INDEX cities_by_country on cities (country, name);
CREATE INDEX cities_by_region on cities (region, name);
CREATE INDEX cities_by_name on cities (name);
CREATE INDEX cities_by_population on cities (population);
CREATE INDEX products_by_category on products (category, name);
CREATE INDEX order_items_by_order on order_items (order_id, position);
