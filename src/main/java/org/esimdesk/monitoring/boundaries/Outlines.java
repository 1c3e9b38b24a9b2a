package org.esimdesk.monitoring.boundaries;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esimdesk.engineering.atlas.Box;
import org.esimdesk.engineering.atlas.MapGeoJson;
import org.esimdesk.shared.fields.Between;
import org.esimdesk.shared.fields.Binder;
import org.esimdesk.shared.fields.InputFormat;
import org.esimdesk.web.forms.RequestReader;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** What a map page draws under its tracks. Nothing comes from another host. */
@Controller
class Outlines {
    record Window(
            @Between(min = -900, max = 900) double west,
            @Between(min = -90, max = 90) double south,
            @Between(min = -900, max = 900) double east,
            @Between(min = -90, max = 90) double north,
            @Between(max = MapGeoJson.MOST_ZOOM) int zoom) {}

    private final CurrentAtlas currentAtlas;

    Outlines(CurrentAtlas currentAtlas) {
        this.currentAtlas = currentAtlas;
    }

    @GetMapping({"/map/outlines", "/api/v1/map/outlines"})
    @ResponseBody
    void outlines(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Window window = Binder.bind(Window.class, RequestReader.fields(request), InputFormat.PROGRAM);
        String geoJson = MapGeoJson.outlines(
                currentAtlas.atlas(), new Box(window.west, window.south, window.east, window.north), window.zoom);
        response.setContentType("application/geo+json");
        response.getOutputStream().write(geoJson.getBytes(UTF_8));
    }
}
