package org.esimdesk.eventstore.axon;

import static java.util.Objects.requireNonNull;

import org.axonframework.messaging.MetaData;
import org.axonframework.serialization.ChainingConverter;
import org.axonframework.serialization.Converter;
import org.axonframework.serialization.SerializedMetaData;
import org.axonframework.serialization.SerializedObject;
import org.axonframework.serialization.SerializedType;
import org.axonframework.serialization.Serializer;
import org.axonframework.serialization.SimpleSerializedObject;
import org.axonframework.serialization.SimpleSerializedType;
import org.esimdesk.eventstore.log.EventCodec;
import org.jspecify.annotations.Nullable;

/** Presents the {@link EventCodec} to Axon. Of Axon's metadata, only our {@link EventMetadata} is stored. */
final class AxonSerializer implements Serializer {

    private final EventCodec codec;
    private final Converter converter = new ChainingConverter();

    AxonSerializer(EventCodec codec) {
        this.codec = codec;
    }

    @Override
    public <T> SerializedObject<T> serialize(@Nullable Object object, Class<T> representation) {
        if (object instanceof MetaData metaData) {
            byte[] stamp = codec.write(requireNonNull(metaData.get(StreamAggregate.METADATA)));
            return new SerializedMetaData<>(converter.convert(stamp, representation), representation);
        }
        byte[] payload = codec.write(requireNonNull(object));
        return new SimpleSerializedObject<>(
                converter.convert(payload, representation), representation, typeForClass(object.getClass()));
    }

    @Override
    public <T> boolean canSerializeTo(Class<T> representation) {
        return converter.canConvert(byte[].class, representation);
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Axon's signature
    public <S, T> T deserialize(SerializedObject<S> stored) {
        byte[] bytes = converter.convert(stored.getData(), byte[].class);
        return (T)
                (SerializedMetaData.isSerializedMetaData(stored)
                        ? MetaData.with(StreamAggregate.METADATA, codec.readMetadata(bytes))
                        : codec.readEvent(
                                stored.getType().getName(), stored.getType().getRevision(), bytes));
    }

    @Override
    public Class<?> classForType(SerializedType type) {
        return type.getName().equals(MetaData.class.getName()) ? MetaData.class : codec.type(type.getName());
    }

    @Override
    @SuppressWarnings("rawtypes") // Axon's signature
    public SerializedType typeForClass(@Nullable Class type) {
        String name = codec.name(requireNonNull(type));
        return new SimpleSerializedType(name, codec.version(name));
    }

    @Override
    public Converter getConverter() {
        return converter;
    }
}
