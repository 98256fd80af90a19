declare module "pdfkit/standard-fonts/*";
