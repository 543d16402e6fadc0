# docker build -t wecolor . && docker run --rm -p 8501:8501 wecolor
FROM python:3.11-slim

# PNG exports are set in these fonts.
RUN apt-get update && apt-get install -y --no-install-recommends fonts-liberation fonts-dejavu-core \
    && rm -r /var/lib/apt/lists

COPY . /src
RUN pip install --no-cache-dir /src && rm -r /src && useradd --create-home wecolor

USER wecolor
WORKDIR /home/wecolor
EXPOSE 8501
HEALTHCHECK CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8501/_stcore/health')"]
ENTRYPOINT ["wecolor", "app", "--host", "0.0.0.0", "--port", "8501", "--no-browser"]
