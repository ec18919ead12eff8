CREATE TABLE "ImportedFile" (
    "key" SERIAL NOT NULL,
    "variantKey" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "gameIds" TEXT[],

    CONSTRAINT "ImportedFile_pkey" PRIMARY KEY ("key")
);

CREATE INDEX "ImportedFile_variantKey_name_idx" ON "ImportedFile"("variantKey", "name");

ALTER TABLE "ImportedFile" ADD CONSTRAINT "ImportedFile_variantKey_fkey" FOREIGN KEY ("variantKey") REFERENCES "Variant"("key") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL guard_table('ImportedFile');
