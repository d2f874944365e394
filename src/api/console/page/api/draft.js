// swagger/admin.json: the draft's responses and files, and publishing them.

import { request } from "./http.js";

const DRAFT = "/admin/v1/draft";
const PUBLICATIONS = "/admin/v1/publications";

/** @type {(id: string) => string} */
const responsePath = (id) => `${DRAFT}/responses/${encodeURIComponent(id)}`;

/** @type {(search?: string) => Promise<Admin.Responses>} */
export const responses = (search) => request("GET", `${DRAFT}/responses`, { query: { search } });

/** @type {(id: string) => Promise<Admin.Response>} */
export const response = (id) => request("GET", responsePath(id));

/** @type {(id: string, edit: Admin.ResponseEdit) => Promise<Admin.Saved>} */
export const saveResponse = (id, edit) => request("PUT", responsePath(id), { body: edit });

/** @type {(id: string, revision: string) => Promise<Admin.Saved>} */
export const deleteResponse = (id, revision) => request("DELETE", responsePath(id), { query: { revision } });

/** @type {(id: string, edit: Admin.ResponseEdit, language: string) => Promise<Admin.ResponsePreview>} */
export const preview = (id, edit, language) =>
  request("POST", `${responsePath(id)}/preview`, { body: edit, query: { language } });

/** @type {(text: string, response: string) => Promise<Admin.Saved>} */
export const correct = (text, response) => request("POST", `${DRAFT}/corrections`, { body: { text, response } });

/** @type {() => Promise<Admin.File[]>} */
export const files = () => request("GET", `${DRAFT}/files`);

/** @type {(file: string) => Promise<Admin.FileContent>} */
export const file = (file) => request("GET", `${DRAFT}/file`, { query: { file } });

/** @type {(file: string, revision: string | undefined, text: string) => Promise<Admin.Saved>} */
export const saveFile = (file, revision, text) =>
  request("PUT", `${DRAFT}/file`, { query: { file, revision }, body: { text } });

/** @type {(file: string, revision: string | undefined, content: Blob) => Promise<Admin.Saved>} */
export const upload = (file, revision, content) =>
  request("PUT", `${DRAFT}/document`, { query: { file, revision }, body: content });

/** @type {(file: string, revision: string) => Promise<Admin.Saved>} */
export const deleteFile = (file, revision) => request("DELETE", `${DRAFT}/file`, { query: { file, revision } });

/** @type {() => Promise<Admin.Change[]>} */
export const changes = () => request("GET", `${DRAFT}/changes`);

/** @type {(id: string) => Promise<Admin.Saved>} */
export const undo = (id) => request("POST", `${DRAFT}/changes/${id}/undo`);

/** @type {() => Promise<Admin.Publication[]>} */
export const publications = () => request("GET", PUBLICATIONS);

/** @type {() => Promise<Admin.PublicationPreview>} */
export const previewPublication = () => request("GET", `${PUBLICATIONS}/preview`);

/** @type {(revision: string, note: string) => Promise<Admin.Publication>} */
export const publish = (revision, note) => request("POST", PUBLICATIONS, { body: { revision, note } });

/** @type {(version: number) => Promise<Admin.Publication>} */
export const rollBack = (version) => request("POST", `${PUBLICATIONS}/rollback`, { body: { version } });
