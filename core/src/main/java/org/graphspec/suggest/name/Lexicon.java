package org.graphspec.suggest.name;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The English words by which columns commonly say what they are. */
public final class Lexicon {
    /** They end the name of an identifier. */
    public static final Set<String> ID = set("id ids key code no nr num number ref fk pk sk uuid guid");
    /** Identifiers that mean the same in every table. */
    public static final Set<String> STANDARD_ID = set("sku isbn issn doi ean upc gtin asin iban vin orcid iata icao");
    /** They may identify a row that has no identifier. */
    public static final Set<String> CAPTION = set("name title username login email slug handle url uri label symbol");
    /** Captions that mean the same person in every table. */
    public static final Set<String> ACCOUNT = set("email username login");
    /** They count rows within something else. */
    public static final Set<String> ORDINAL =
            set("line linenumber seq sequence position pos index ordering ordinal rank version revision");
    /** Digits that are no number. */
    public static final Set<String> DIGITS =
            set("zip zipcode postal postalcode postcode phone telephone fax mobile isbn ean upc gtin ssn barcode");

    public static final Set<String> MEASURE = set(
            "count total sum num qty quantity amount price cost age size weight score avg min max value year duration");
    /** As a whole name they mostly mean a number, though there may be a table of such things. */
    public static final Set<String> NUMBER_OR_THING = set("rating order page rank position vote");
    /** Before a table's name they pick one of its rows. */
    public static final Set<String> CHOICE =
            set("home away winning losing billing shipping primary secondary default current");
    /** They end a name that reads as a relationship already. */
    public static final Set<String> PREPOSITION = set("to by via of in for with from at on");
    /** Another row of the same table. */
    public static final Set<String> KIN = set(
            "parent reports reply previous prev next predecessor successor father mother spouse duplicate supersedes replaces");

    public static final Set<String> STAFF_ROLE =
            set("manager mgr managed supervisor boss reports rep salesperson head lead mentor");
    public static final Set<String> PERSON_ROLE = set(
            "by owner author creator editor assignee reporter reviewer approver sender recipient receiver buyer seller"
                    + " follower followee followed following friend referrer director writer captain teacher instructor");
    public static final Set<String> STAFF = set("employee emp staff worker agent");
    public static final Set<String> PEOPLE = set(
            "employee emp staff worker agent user person member account customer contact profile name player student");
    public static final Set<String> START = set("source src from start origin");
    public static final Set<String> END = set("target dst dest destination to end");
    /** In the name of a link table they say nothing. */
    public static final Set<String> FILLER = set("detail item line link map mapping xref rel relation join has to x 2");
    /** The types for link tables that are named after what somebody did. */
    public static final Map<String, String> DEEDS = Map.of(
            "rating", "RATED",
            "review", "REVIEWED",
            "tag", "TAGGED",
            "like", "LIKES",
            "follow", "FOLLOWS",
            "purchase", "PURCHASED",
            "visit", "VISITED",
            "enrollment", "ENROLLED_IN",
            "membership", "MEMBER_OF",
            "friendship", "FRIEND_OF");

    /** What tools call a column without a name, which mostly numbers the rows. */
    private static final Pattern NAMELESS =
            Pattern.compile("(column|col|unnamed|level|field|idx|rowid|rownames?|x|v)?\\d*");

    private Lexicon() {}

    private static Set<String> set(String words) {
        return Set.of(words.split(" "));
    }

    public static boolean isIdentifier(Words name) {
        return !stem(name).equals(name) || STANDARD_ID.contains(name.last());
    }

    /** From {@code customer_id} or {@code id_customer}, {@code customer}. */
    public static Words stem(Words name) {
        if (ID.contains(name.last())) {
            return name.first(name.size() - 1);
        }
        return name.head().equals("id") || name.head().equals("fk") ? name.after(1) : name;
    }

    /** Whether two tables may well have a column of this name without meaning the same. */
    public static boolean isGeneric(Words name) {
        Words stem = stem(name);
        return stem.isEmpty()
                || NAMELESS.matcher(stem.joined()).matches()
                || Stream.of(CAPTION, ORDINAL, MEASURE, set("row record object type status date time"))
                        .anyMatch(words -> words.contains(stem.joined()));
    }
}
