# From the project's root, after "mvn -DskipTests package":
#   docker build -f docker/Dockerfile -t esim-desk .

FROM eclipse-temurin:25-jre AS layers
WORKDIR /build
COPY target/esim-desk.jar .
RUN java -Djarmode=tools -jar esim-desk.jar extract --layers --destination layers

FROM eclipse-temurin:25-jre
RUN groupadd --gid 10169 esim \
 && useradd --uid 10169 --gid esim --no-create-home --shell /usr/sbin/nologin esim \
 && install -d -o esim -g esim -m 700 /var/lib/esim-desk/data
# The libraries change least often, so they come first.
COPY --from=layers /build/layers/dependencies/ /opt/esim-desk/
COPY --from=layers /build/layers/application/ /opt/esim-desk/
COPY docker/ready /opt/esim-desk/ready

USER 10169:10169
# Every command then finds the volume as its usual data folder.
WORKDIR /var/lib/esim-desk
VOLUME /var/lib/esim-desk/data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=8s --start-period=90s CMD ["bash", "/opt/esim-desk/ready"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-jar", "/opt/esim-desk/esim-desk.jar"]
CMD ["serve"]
