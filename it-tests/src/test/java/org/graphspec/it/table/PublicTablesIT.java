package org.graphspec.it.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.graphspec.it.Db;
import org.graphspec.it.Jsons;
import org.graphspec.it.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** OpenFlights (Open Database License) and Chinook, as they are published. */
class PublicTablesIT {
    @RegisterExtension
    static final Db db = Db.shared();

    private static final String AIRPORTS = """
            {header: ['id', 'name', 'city', 'country', 'iata', 'icao', 'latitude', 'longitude', 'altitude', 'offset',
                      'dst', 'zone', 'kind', 'source'],
             nullValues: ['\\\\N'],
             types: {id: 'integer', latitude: 'float', longitude: 'float', altitude: 'integer', offset: 'float'},
             template: [{labels: ['Airport'], columns: '*', match: ['id']}]}""";
    private static final String ROUTES = """
            {header: ['airline', 'airlineId', 'from', 'fromId', 'to', 'toId', 'codeshare', 'stops', 'equipment'],
             nullValues: ['\\\\N'], onError: 'skip',
             types: {fromId: 'integer', toId: 'integer', stops: 'integer', equipment: {split: ' '}},
             template: [{labels: ['Airport'], columns: {id: 'fromId'}, match: ['id'], exists: true},
                        {labels: ['Airport'], columns: {id: 'toId'}, match: ['id'], exists: true},
                        {start: 0, end: 1, type: 'ROUTE', columns: ['airline', 'stops', 'equipment'],
                         match: ['airline']}]}""";
    private static final String ARTISTS =
            "{types: {ArtistId: 'integer'}, template: [{labels: ['Artist'], columns: '*', match: ['ArtistId']}]}";
    private static final String ALBUMS = """
            {types: {ArtistId: 'integer', AlbumId: 'integer'},
             template: [{labels: ['Artist'], columns: ['ArtistId'], exists: true},
                        {labels: ['Album'], columns: ['AlbumId', 'Title'], match: ['AlbumId']},
                        {start: 0, end: 1, type: 'MADE'}]}""";
    private static final String TRACKS = """
            {types: {TrackId: 'integer', AlbumId: 'integer', Milliseconds: 'integer', UnitPrice: 'float'},
             nullValues: [''],
             template: [{labels: ['Album'], columns: ['AlbumId'], exists: true},
                        {labels: ['Track'], columns: ['TrackId', 'Name', 'Composer', 'Milliseconds', 'UnitPrice'],
                         match: ['TrackId']},
                        {start: 1, end: 0, type: 'ON'}]}""";

    @Test
    void openFlights() {
        loadTwice("openflights/airports.dat", AIRPORTS, 7_698, 0, 0);
        loadTwice("openflights/routes.dat", ROUTES, 0, 66_771, 892);
        assertThat(db.value("MATCH (n:Airport {iata: 'GKA'}) RETURN [n.altitude, n.longitude, n.zone]"))
                .isEqualTo(List.of(5282L, 145.391998291, "Pacific/Port_Moresby"));
    }

    @Test
    void chinook() {
        loadTwice("chinook/Artist.json", ARTISTS, 275, 0, 0);
        loadTwice("chinook/Album.json", ALBUMS, 347, 347, 0);
        loadTwice("chinook/chinook_tracks.csv", TRACKS, 3_503, 3_503, 0);
        List<String> fromCsv = db.graph();
        db.run("MATCH (n:Track) DETACH DELETE n");
        loadTwice("chinook/Track.json", TRACKS, 3_503, 3_503, 0);
        assertThat(db.graph()).isEqualTo(fromCsv);
    }

    private static void loadTwice(String file, String config, long nodes, long relationships, long skipped) {
        String url = db.file(file, Project.bytes(Project.publicData(file)));
        assertThat(db.load(url, Jsons.map(config)))
                .containsEntry("nodesCreated", nodes)
                .containsEntry("relationshipsCreated", relationships)
                .containsEntry("skipped", skipped);
        assertThat(db.load(url, Jsons.map(config)))
                .containsEntry("nodesCreated", 0L)
                .containsEntry("relationshipsCreated", 0L)
                .containsEntry("relationshipsUnchanged", relationships)
                .containsEntry("propertiesSet", 0L);
    }
}
