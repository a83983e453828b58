# In a checkout:
#   npm pack --pack-destination deploy
#   docker build -t mullion deploy
#   docker run -p 3000:3000 -v mullion:/data -e MULLION_URL=http://localhost:3000 mullion

# The full image has the compiler that better-sqlite3 needs when it finds no prebuilt file.
FROM node:22-bookworm AS install
WORKDIR /opt/mullion
COPY mullion-*.tgz mullion.tgz
RUN npm init --yes && npm install --no-audit --no-fund ./mullion.tgz

FROM node:22-bookworm-slim
COPY --from=install /opt/mullion/node_modules /opt/mullion/node_modules
ENV PATH=/opt/mullion/node_modules/.bin:$PATH MULLION_DATA=/data
RUN install -d -o node -g node /data
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:3000/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["mullion"]
CMD ["serve", "--host", "0.0.0.0", "--port", "3000"]
